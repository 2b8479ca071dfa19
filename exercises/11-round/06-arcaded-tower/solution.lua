local function pierced(bay)
  local middle = split(wrap(bay), "x", { "~1", 1.2, "~1" })[2]
  local light = split(middle, "z", { 0.6, 2, "~1" })[2]
  return subtract(bay, round_arch(light).opening)
end

function tower(radius, bays, storeys)
  local wall = scope("cylindrical", ORIGIN, {
    radius = { radius - 0.5, radius },
    z = { 0, 3 * storeys },
    sides = 6 * bays,
  })
  return apply(tile(tile(wall, "z", 3), "angle", 360 / bays), pierced)
end
