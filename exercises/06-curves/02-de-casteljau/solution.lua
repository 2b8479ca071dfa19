function bezier_point(points, t)
  local row = points
  for _ = 1, #points - 1 do
    local shorter = {}
    for i = 1, #row - 1 do
      shorter[i] = row[i] + t * (row[i + 1] - row[i])
    end
    row = shorter
  end
  return row[1]
end
