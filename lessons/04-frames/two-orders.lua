local bench = polygon({ ORIGIN, point(2, 0), point(2, 0.7), point(0, 0.7) })
local turn, slide = rotation(Z, 30), translation(6 * X)
draw(bench, "grey")
local swing = {}
for i = 0, 10 do
  swing[i + 1] = polar(6, 3 * i)
end
draw(slide * bench, "orange thin dashed")
draw(polyline(swing), "orange thin dashed")
draw(turn * bench, "blue thin dashed")
draw(segment(ORIGIN, slide * ORIGIN), "blue thin dashed")
draw(slide * turn * bench, "blue")
draw(turn * slide * bench, "orange")
draw_label(point(1, -0.4), "bench")
draw_label(point(8.2, 1.7), "slide * turn", "blue")
draw_label(point(7.2, 4.2), "turn * slide", "orange")
