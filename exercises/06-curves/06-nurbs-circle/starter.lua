-- Return the points, weights and knots. So far, this is one piece of a parabola.
function window(centre, radius, n)
  local points = { centre + radius * X, centre + radius * (X + Y), centre + radius * Y }
  local weights = { 1, 1, 1 }
  local knots = { 0, 0, 0, 1, 1, 1 }
  return points, weights, knots
end
