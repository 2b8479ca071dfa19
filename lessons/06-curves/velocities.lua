local c = bezier({ point(8, 0), point(9, 2), point(12, 2) })
draw(c, { weight = "thick", label = "curve" })
for _, t in ipairs({ 0, 0.5, 1 }) do
  draw(c:derivative(t), { from = c:at(t), colour = "blue" })
  draw(c:derivative(t), "blue")
end
draw(segment(point(2, 4), point(6, 0)), { colour = "orange", label = "hodograph" })
