local focus = point(8, 2.5)
for i = 0, 7 do
  local centre = point(3 * i, 0)
  local share = clamp(1 - distance(centre, focus) / 8, 0, 1)
  draw(circle(centre, remap(share, 0, 1, 0.3, 1.6)), "blue")
end
draw(focus, { colour = "orange", label = "focus" })
