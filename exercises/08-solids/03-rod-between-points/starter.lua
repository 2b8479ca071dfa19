-- Return the timber from p to q. This one has a corner at the origin, and has not been placed.
function rod(p, q, width, depth)
  return box(ORIGIN, point(distance(p, q), width, depth))
end
