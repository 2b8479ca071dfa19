-- The k for which t lies between knots[k] and knots[k + 1].
local function find_span(points, knots, t)
  local k = #points
  while knots[k] > t do
    k = k - 1
  end
  return k
end

function spline_point(points, degree, knots, t)
  local k = find_span(points, knots, t)
  local row = points
  for r = 1, degree do
    local shorter = {}
    for i = k - degree + r, k do
      local low, high = knots[i], knots[i + degree + 1 - r]
      local share = (t - low) / (high - low)
      shorter[i] = row[i - 1] + share * (row[i] - row[i - 1])
    end
    row = shorter
  end
  return row[k]
end
