-- Return the vault and its ribs. So far, the barrels block each other's way.
function vault(radius, length)
  -- A layer of the barrel, from the origin along +x.
  local function barrel(inner, outer)
    return scope("cylindrical", frame(ORIGIN, Y, Z), {
      radius = { inner, outer },
      angle = { 0, 180 },
      z = { 0, length / 2 },
    })
  end

  local arm = barrel(radius, radius + 0.3)
  local parts = {}
  for angle = 0, 270, 90 do
    table.insert(parts, rotation(Z, angle) * arm)
  end
  return flatten(parts)
end
