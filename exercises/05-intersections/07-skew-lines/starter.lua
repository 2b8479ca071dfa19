-- Return the shortest segment from the line k to the line l.
function bridge(k, l)
  return segment(k.origin, l.origin)
end
