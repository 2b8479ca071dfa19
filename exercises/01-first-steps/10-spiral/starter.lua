-- So far, the list holds only the point at the bottom.
function spiral(steps, radius, turn, rise)
  local points = {}
  table.insert(points, point(radius, 0, 0))
  return points
end
