function market(stall, nx, ny, bay)
  local stalls = {}
  for i = 0, nx - 1 do
    for j = 0, ny - 1 do
      local turn = rotation(Z, 90 * ((i + j) % 2))
      table.insert(stalls, translation(bay * vector(i, j)) * turn * stall)
    end
  end
  return stalls
end
