-- A gabled house with one slope. Its roofs pass through the lines that are `reach` to each side of
-- the x axis, at this height, and carry on to the walls.
local function gabled(width, reach, height, slope)
  local block = box(point(0, -width / 2, 0), point(10, width / 2, 100))
  local middle = ORIGIN + height * Z
  local south = plane(middle - reach * Y, -Y * sin(slope) + Z * cos(slope))
  local north = plane(middle + reach * Y, Y * sin(slope) + Z * cos(slope))
  return intersect(block, half_space(south), half_space(north))
end

function house(width, lower, rise, upper)
  local first = gabled(width, width / 2, 3, lower)
  local second = gabled(width, width / 2 - rise / tan(lower), 3 + rise, upper)
  if upper > lower then
    return union(first, second)
  end
  return intersect(first, second)
end
