function hull(stern, length, n)
  local ribs = {}
  for i = 0, n - 1 do
    local t = i / n
    local stretch = scaling(1, (1 - t) * (1 + 2 * t), 1 - t ^ 3)
    table.insert(ribs, translation(t * length * X) * stretch * stern)
  end
  table.insert(ribs, point(length, 0, 0))
  return loft(ribs)
end
