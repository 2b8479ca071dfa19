-- The k for which t lies between knots[k] and knots[k + 1].
local function find_span(points, knots, t)
  local k = #points
  while knots[k] > t do
    k = k - 1
  end
  return k
end

-- Return the point at t. So far, this is only the last control point that affects it.
function spline_point(points, degree, knots, t)
  local k = find_span(points, knots, t)
  return points[k]
end
