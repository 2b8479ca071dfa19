-- Return a list of the points where lines from p touch the circle.
function tangents(p, pond)
  return { pond.centre + pond.radius * Y }
end
