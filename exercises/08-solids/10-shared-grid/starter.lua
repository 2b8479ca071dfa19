-- Return the whole chessboard of stalls. So far, there is one row, and none is turned.
function market(stall, nx, ny, bay)
  local stalls = {}
  for i = 0, nx - 1 do
    table.insert(stalls, translation(i * bay * X) * stall)
  end
  return stalls
end
