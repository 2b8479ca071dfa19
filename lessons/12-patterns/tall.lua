for i, height in ipairs({ 2, 2.6, 3.4, 4.8, 5.6, 5, 3.3, 2.4 }) do
  draw(segment(point(2 * i, 0), point(2 * i, height)), height > 4 and "blue thick" or "grey")
end
draw(segment(point(0, 4), point(18, 4)), { colour = "orange", dash = "dashed" })
draw_label(point(0, 4), "4 m")
