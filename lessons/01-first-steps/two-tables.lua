local function table_top(length, y)
  draw(polygon({ point(0, y), point(length, y), point(length, y + 1), point(0, y + 1) }))
  draw({ point(length / 4, y + 0.5), point(length * 3 / 4, y + 0.5) }, "blue")
  draw_label(point(length / 2, y + 1), "length = " .. length)
end

table_top(4, 2)
table_top(8, 0)
