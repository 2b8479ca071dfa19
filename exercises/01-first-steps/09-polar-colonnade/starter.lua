-- So far there is one column, and it blocks the way in.
function colonnade(n, radius, height)
  local tops = {}
  table.insert(tops, cylindrical(radius, 0, height))
  return tops
end
