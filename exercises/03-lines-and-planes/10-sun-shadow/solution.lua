-- Each step along the light loses the same height, so height / fall steps reach the ground.
function shadow(sail, sun, ground)
  local fall = -sun:dot(ground.normal)
  if fall < 1e-9 then
    return nil
  end
  local landings = {}
  for _, corner in ipairs(sail.points) do
    local height = (corner - ground.origin):dot(ground.normal)
    table.insert(landings, corner + sun * (height / fall))
  end
  return polygon(landings)
end
