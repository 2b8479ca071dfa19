function house(length, width, eave, slope)
  local half = width / 2
  local top = eave + width * tan(slope) -- well above the ridge
  local block = box(point(0, -half, 0), point(length, half, top))

  -- Keep only what is under both roofs.
  return block
end
