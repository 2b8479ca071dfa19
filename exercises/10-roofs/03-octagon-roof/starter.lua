-- The half-spaces of one side. foot is a point on the ground, and out is the way the wall faces:
-- a level vector of length 1.
local function side(foot, out, eave, slope)
  local wall = half_space(plane(foot, out))
  local roof = half_space(plane(foot + eave * Z, out * sin(slope) + Z * cos(slope)))
  return { wall, roof }
end

function hall(corners, eave, slope)
  -- This has a flat top. Build it from sides instead.
  return extrude(polygon(corners), eave * Z)
end
