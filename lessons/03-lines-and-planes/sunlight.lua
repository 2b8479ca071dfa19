view("front")
local top, sun = point(1, 0, 3), vector(3, 0, -1)
draw(segment(ORIGIN, point(11, 0, 0)), "thick")
draw(segment(point(1, 0, 0), top), { colour = "grey", dash = "dashed", label = "d = 3" })
draw(top, { label = "p" })
for step = 0, 2 do
  draw(sun, { from = top + step * sun, colour = "orange" })
end
draw(top + 3 * sun, { colour = "blue", label = "shadow" })
draw_label(top + 1.5 * sun, "sun", "orange")
