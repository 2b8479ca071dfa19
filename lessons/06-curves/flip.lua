local below = bezier({ point(0, 1), point(8, 5), point(16, -3), point(24, 1) })
local above = translation(4.5 * Y) * below
draw({ above, below }, "thick")
for i = 1, 6 do
  local t = (i - 0.5) / 6
  draw(1.8 * above:frenet_frame(t).y_axis, { from = above:at(t), colour = "orange" })
  draw(1.8 * below:steady_frame(t).y_axis, { from = below:at(t), colour = "blue" })
end
