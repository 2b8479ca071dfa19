-- Return the points where the rays land, and the name of their curve.
function pool(lamp, spread, ground)
  local spots = { intersect(ray(lamp, -Z), ground) }
  return spots, "ellipse"
end
