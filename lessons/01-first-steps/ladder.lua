view("front")
draw(segment(point(-1, 0), point(2, 0)), "grey")
for x = 0, 1 do
  draw(segment(point(x, 0), point(x, 0, 1.4)), "grey")
end
for i = 1, 4 do
  draw(segment(point(0, 0, i * 0.3), point(1, 0, i * 0.3)), "blue")
  draw_label(point(1.1, 0, i * 0.3), "i = " .. i)
end
