-- The quarter round +x, as far as these distances from its two diagonal planes.
local function quarter(x, y)
  return scope("cartesian", rotation(Z, -45), { x = { 0, x }, y = { 0, y } })
end

function vault(radius, length)
  local function barrel(inner, outer)
    return scope("cylindrical", frame(ORIGIN, Y, Z), {
      radius = { inner, outer },
      angle = { 0, 180 },
      z = { 0, length / 2 },
    })
  end

  local lining = barrel(radius - 0.2, radius)
  local arm = {
    within(barrel(radius, radius + 0.3), quarter(math.huge, math.huge)),
    within(lining, quarter(0.15, math.huge)),
    within(lining, quarter(math.huge, 0.15)),
  }
  local parts = {}
  for angle = 0, 270, 90 do
    table.insert(parts, rotation(Z, angle) * arm)
  end
  return flatten(parts)
end
