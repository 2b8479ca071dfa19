local function is_new(width, widths)
  for _, known in ipairs(widths) do
    if math.abs(width - known) <= 0.01 then
      return false
    end
  end
  return true
end

function clad(floors, chord)
  local panels, moulds, widths = {}, {}, {}
  for i = 1, #floors - 1 do
    local sills = floors[i]:divide_by_chord(chord)
    for j = 1, #sills - 1 do
      local _, left = closest(sills[j], floors[i + 1])
      local _, right = closest(sills[j + 1], floors[i + 1])
      local panel = polygon({ sills[j], sills[j + 1], right, left })
      table.insert(panels, panel)
      local width = distance(left, right)
      if is_new(width, widths) then
        table.insert(widths, width)
        table.insert(moulds, panel)
      end
    end
  end
  return panels, moulds
end
