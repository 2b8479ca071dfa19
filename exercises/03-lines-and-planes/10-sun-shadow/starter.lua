-- Return the sail's shadow on the ground, or nil. So far, each corner drops straight to z = 0.
function shadow(sail, sun, ground)
  local landings = {}
  for _, corner in ipairs(sail.points) do
    table.insert(landings, point(corner.x, corner.y, 0))
  end
  return polygon(landings)
end
