-- The house is the part of a tall block that is under both roofs.
function house(length, width, eave, slope)
  local half = width / 2
  local top = eave + width * tan(slope) -- well above the ridge
  local block = box(point(0, -half, 0), point(length, half, top))
  local south = plane(point(0, -half, eave), -Y * sin(slope) + Z * cos(slope))
  local north = plane(point(0, half, eave), Y * sin(slope) + Z * cos(slope))
  return intersect(block, half_space(south), half_space(north))
end
