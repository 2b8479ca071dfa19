-- The wall knows where the cells are. Only the panel knows what goes in one.
function clad(grid, panel)
  local shapes = {}
  for i = 1, #grid - 1 do
    local this, beside = grid[i], grid[i + 1]
    for j = 1, #this - 1 do
      table.insert(shapes, panel(this[j], beside[j], beside[j + 1], this[j + 1]))
    end
  end
  return shapes
end
