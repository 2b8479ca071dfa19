view("front")
local limit = plane(point(5, 0, 2), vector(-1, 0, 4))
local along = Y:cross(limit.normal)
draw(segment(limit.origin - 5 * along, limit.origin + 5 * along), "thick")
draw(limit.normal, { from = limit.origin, label = "normal" })
for _, mark in ipairs({ { -3, 2, "d = 2" }, { 3, -1.5, "d = -1.5" } }) do
  local foot = limit.origin + mark[1] * along
  local p = foot + mark[2] * limit.normal
  draw(segment(foot, p), "blue dashed")
  draw(p, { colour = "blue", label = mark[3] })
end
