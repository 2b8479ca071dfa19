-- The half-spaces of one side. foot is a point on the ground, and out is the way the wall faces:
-- a level vector of length 1.
local function side(foot, out, eave, slope)
  local wall = half_space(plane(foot, out))
  local roof = half_space(plane(foot + eave * Z, out * sin(slope) + Z * cos(slope)))
  return { wall, roof }
end

function hall(corners, eave, slope)
  local sides = {}
  for i, p in ipairs(corners) do
    local q = corners[i % #corners + 1]
    local out = (q - p):cross(Z):unit()
    table.insert(sides, side(p, out, eave, slope))
  end
  local ground = half_space(plane(ORIGIN, -Z))
  return intersect(ground, sides)
end
