-- Return the half dome with its coffers. So far it is smooth, and closed at the top.
function apse(radius, across, up)
  local shell = scope("spherical", ORIGIN, {
    radius = { radius, radius + 0.5 },
    angle = { 0, 180 },
    altitude = { 0, 90 },
  })
  return shell
end
