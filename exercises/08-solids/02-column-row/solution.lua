function colonnade(column, from, to, n)
  local along = to - from
  local row = {}
  for i = 0, n - 1 do
    local foot = from + along * i / (n - 1)
    table.insert(row, frame(foot, along, Z:cross(along)) * column)
  end
  return row
end
