function porch_roof(width, eave, overhang)
  local hall = wing(point(-6, 0), point(6, 0), { width = 10, eave = 4, overhang = overhang })
  local porch = wing(point(0, -9), ORIGIN, { width = width, eave = eave, overhang = overhang })

  -- A lower roof passes under the hall's overhang, so only the hall itself is in its way.
  local obstacle = hall.outer
  if eave < 4 then
    obstacle = hall.mass
  end

  local roofs = {}
  for _, face in ipairs(subtract(porch.outer, obstacle):faces()) do
    if face.normal.z > 0.1 then
      table.insert(roofs, face)
    end
  end
  return roofs
end
