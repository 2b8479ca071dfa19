-- Return n + 1 evenly spaced points. So far, they are even in t, and not in length.
function posts(c, n)
  local points = {}
  for i = 0, n do
    table.insert(points, c:at(i / n))
  end
  return points
end
