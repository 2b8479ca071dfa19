-- These strips have square ends, so they overlap at some corners and gape at others.
function strips(points, depth)
  local made = {}
  for i = 1, #points - 1 do
    local p, q = points[i], points[i + 1]
    local across = depth * Z:cross(q - p):unit()
    table.insert(made, polygon({ p, q, q + across, p + across }))
  end
  return made
end
