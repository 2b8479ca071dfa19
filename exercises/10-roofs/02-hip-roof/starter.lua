-- The half-spaces of one side. foot is a point on the ground, and out is the way the wall faces.
local function side(foot, out, slope)
  local wall = half_space(plane(foot, out))
  local roof = half_space(plane(foot + 3 * Z, Z)) -- This one is flat. Give it its slope.
  return { wall, roof }
end

function house(length, width, slope, end_slope)
  local ground = half_space(plane(ORIGIN, -Z))
  local south = side(point(0, -width / 2), -Y, slope)
  local north = side(point(0, width / 2), Y, slope)

  -- These ends are bare walls. Make them sides.
  local west = half_space(plane(ORIGIN, -X))
  local east = half_space(plane(point(length, 0), X))
  return intersect(ground, south, north, west, east)
end
