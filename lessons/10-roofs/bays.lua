view("plan")
local function rectangle(x, y, width, height)
  local right, top = x + width, y + height
  return polygon({ point(x, y), point(right, y), point(right, top), point(x, top) })
end
draw(rectangle(0, 0, 12, 4))
for i = 0, 2 do
  draw(rectangle(4 * i, 1, 4, 1.5), "blue")
  draw(point(4 * i + 2, 1), "blue")
end
draw_label(point(6, -0.6), "eave")
draw_label(point(6, 4.6), "ridge")
