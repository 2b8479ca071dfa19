-- Half a step keeps the way in clear.
function colonnade(n, radius, height)
  local step = 360 / n
  local tops = {}
  for i = 1, n do
    table.insert(tops, cylindrical(radius, (i - 0.5) * step, height))
  end
  return tops
end
