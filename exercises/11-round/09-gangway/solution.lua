-- The space on one side of the joint at point i. Its x runs on along the route.
local function joint(points, i, side)
  local onward = vector(0, 0, 0)
  if i > 1 then
    onward = onward + (points[i] - points[i - 1]):unit()
  end
  if i < #points then
    onward = onward + (points[i + 1] - points[i]):unit()
  end
  return scope("cartesian", frame(points[i], onward, Z), { x = side })
end

function gangway(points, radius)
  local parts = {}
  for i = 1, #points - 1 do
    local run = points[i + 1] - points[i]
    local leg = frame(points[i], Z:cross(run), Z)
    local reach = { -radius, run:length() + radius }
    local roof = scope("cylindrical", leg, {
      radius = { radius - 0.15, radius },
      angle = { 0, 180 },
      z = reach,
    })
    local deck = scope("cartesian", leg, { x = { -radius, radius }, y = { -0.3, 0 }, z = reach })
    local after = joint(points, i, { 0, math.huge })
    local before = joint(points, i + 1, { -math.huge, 0 })
    table.insert(parts, within(within(roof, after), before))
    table.insert(parts, within(within(deck, after), before))
  end
  return parts
end
