-- The half-spaces of one side. foot is a point on the ground, and out is the way the wall faces.
local function side(foot, out, slope)
  local wall = half_space(plane(foot, out))
  local roof = half_space(plane(foot + 3 * Z, out * sin(slope) + Z * cos(slope)))
  return { wall, roof }
end

function house(length, width, slope, end_slope)
  local ground = half_space(plane(ORIGIN, -Z))
  local south = side(point(0, -width / 2), -Y, slope)
  local north = side(point(0, width / 2), Y, slope)
  local west = side(ORIGIN, -X, end_slope)
  local east = side(point(length, 0), X, end_slope)
  return intersect(ground, south, north, west, east)
end
