-- The centre is half a panel short of the panel's far edge, in each direction.
function panel_centre(corner, u, v, column, row)
  local along = (column - 0.5) * u
  local up = (row - 0.5) * v
  return corner + along + up
end
