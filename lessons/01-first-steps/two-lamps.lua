view("front")

local function room(x, width, height)
  local lamp = point(x + width / 2, 0, height - 0.5)
  local left, right = point(x, 0), point(x + width, 0)
  draw(polygon({ left, right, right + height * Z, left + height * Z }))
  draw(segment(lamp, lamp + 0.5 * Z), "blue")
  draw(lamp, "blue")
  draw_label(point(x + width / 4, 0, 1), ("lamp(%d, %d)"):format(width, height))
end

room(0, 4, 3)
room(5, 6, 4)
