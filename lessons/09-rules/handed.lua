view("plan")
local function plan(flat)
  local halves = split(flat, "x", { "~1", 2.5 })
  draw({ halves[1], split(halves[2], "y", { "~1", 2 }) })
  draw(3 * flat.frame.x_axis, { from = flat:spot(0.1, 0.5, 1), colour = "blue", label = "x" })
end
local pair = tile(box(ORIGIN, point(18, 5, 3)), "x", 9)
plan(pair[1])
plan(mirrored(pair[2], "x"))
