-- Return what panel makes of each cell. This puts a plain outline in the first cell.
function clad(grid, panel)
  return { polygon({ grid[1][1], grid[2][1], grid[2][2], grid[1][2] }) }
end
