function pool(lamp, spread, ground)
  local spots = {}
  for heading = 0, 345, 15 do
    local direction = cylindrical(sin(spread), heading, -cos(spread)) - ORIGIN
    local spot = intersect(ray(lamp, direction), ground)
    if spot then
      table.insert(spots, spot)
    end
  end

  -- How much steeper the ground is than the side of the cone.
  local steeper = ground.normal:angle(Z) - (90 - spread)
  if math.abs(steeper) < 1e-9 then
    return spots, "parabola"
  elseif steeper < 0 then
    return spots, "ellipse"
  end
  return spots, "hyperbola"
end
