-- One number goes from 0 to 1 up the tower, and drives all three changes.
function tower(plan, count, height, twist)
  local floors = {}
  for _, t in ipairs(series(0, 1, count)) do
    local move = translation(Z * height * t) * rotation(Z, twist * t) * scaling(1 - t / 2)
    table.insert(floors, move * plan)
  end
  return floors
end
