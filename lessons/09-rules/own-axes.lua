view("plan")
local wall = box(ORIGIN, point(6, 1, 3))
for _, placed in ipairs({ wall, translation(9 * X) * rotation(Z, 30) * wall }) do
  draw(split(placed, "x", { 1, "~1", "~1" }))
  draw(2 * placed.frame.x_axis, { from = placed.frame * point(0, -0.6), label = "x" })
end
