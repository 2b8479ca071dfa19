-- Draw the n sides of a regular polygon. So far, this draws one line.
function outline(n, radius)
  draw(segment(point(radius, 0), point(0, radius)))
end
