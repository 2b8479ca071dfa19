local pane = polygon({ ORIGIN, point(4, 0), point(4, 4) })
local twin = reflection(plane(ORIGIN, Y)) * pane
for angle = 90, 270, 90 do
  draw(rotation(Z, angle) * { pane, twin }, "grey thin")
end
draw(twin, { colour = "orange", fill = true })
draw(pane, { colour = "blue", weight = "thick", fill = true })
draw_label(point(5, 2), "pane")
draw_label(point(5, -2), "mirrored")
