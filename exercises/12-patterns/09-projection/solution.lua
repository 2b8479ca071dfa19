-- Count how many steps from the lamp to a corner it takes to close the gap to the wall.
function cast(corners, lamp, wall)
  local gap = (wall.origin - lamp):dot(wall.normal)
  local spots = {}
  for _, corner in ipairs(corners) do
    local direction = corner - lamp
    local step = direction:dot(wall.normal)
    if math.abs(step) > 1e-9 and gap / step > 0 then
      table.insert(spots, lamp + direction * gap / step)
    end
  end
  return spots
end
