-- The far corner at p, where the path turns from one unit direction to another.
local function far_corner(p, before, after, depth)
  local turn = atan2(before:cross(after).z, before:dot(after))
  return p + depth * Z:cross(after) + depth * tan(turn / 2) * after
end

function strips(points, depth)
  local along = {}
  for i = 1, #points - 1 do
    along[i] = (points[i + 1] - points[i]):unit()
  end
  local made = {}
  for i, here in ipairs(along) do
    local p, q = points[i], points[i + 1]
    -- Past the ends of the list there is no direction, so the path counts as going straight on.
    local far_p = far_corner(p, along[i - 1] or here, here, depth)
    local far_q = far_corner(q, here, along[i + 1] or here, depth)
    table.insert(made, polygon({ p, q, far_q, far_p }))
  end
  return made
end
