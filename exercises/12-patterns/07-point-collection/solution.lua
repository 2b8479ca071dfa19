-- The row decides the radius and height, and the place in the row decides the angle.
function seats(rows, places, radius, sweep)
  local grid = {}
  for i = 1, rows do
    grid[i] = {}
    for j, angle in ipairs(series(0, sweep, places)) do
      grid[i][j] = cylindrical(radius + (i - 1), angle, (i - 1) * 0.5)
    end
  end
  return grid
end
