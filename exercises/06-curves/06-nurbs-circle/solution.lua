function window(centre, radius, n)
  local half = 180 / n
  local spoke = radius * X
  local points, weights, knots = { centre + spoke }, { 1 }, { 0, 0, 0 }
  for i = 1, n do
    table.insert(points, centre + rotation(Z, (2 * i - 1) * half) * spoke / cos(half))
    table.insert(weights, cos(half))
    table.insert(points, centre + rotation(Z, 2 * i * half) * spoke)
    table.insert(weights, 1)
    table.insert(knots, i)
    table.insert(knots, i)
  end
  table.insert(knots, n)
  return points, weights, knots
end
