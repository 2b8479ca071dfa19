-- Return all the panels, and the moulds. So far, the panels just stand upright.
function clad(floors, chord)
  local panels, moulds = {}, {}
  for i = 1, #floors - 1 do
    local sills = floors[i]:divide_by_chord(chord)
    for j = 1, #sills - 1 do
      local a, b = sills[j], sills[j + 1]
      table.insert(panels, polygon({ a, b, b + Z, a + Z }))
    end
  end
  return panels, moulds
end
