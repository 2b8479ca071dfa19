view("300/25")
for v = 0, 10, 5 do
  draw(arc(point(4, v, 0), point(0, v, 4), point(-4, v, 0)), v == 0 and "blue thick" or "grey")
end
for u = 0, 180, 90 do
  local p = point(4 * cos(u), 0, 4 * sin(u))
  draw(segment(p, p + 10 * Y), u == 0 and "orange thick" or "grey")
end
draw_label(point(-3, 0, 2.7), "u runs")
draw_label(point(4, 7, 0), "v runs")
draw(point(0, 5, 4), { label = "(90, 5)" })
