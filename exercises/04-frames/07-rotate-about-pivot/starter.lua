-- Return p turned about the vertical through the pivot. So far it turns about the origin.
function turn(p, pivot, angle)
  return rotation(Z, angle) * p
end
