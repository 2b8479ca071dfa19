-- Return the bays, each with its window.
function tower(radius, bays, storeys)
  local wall = scope("cylindrical", ORIGIN, {
    radius = { radius - 0.5, radius },
    z = { 0, 3 * storeys },
    sides = 6 * bays,
  })
  return { wall }
end
