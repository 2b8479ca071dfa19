view("front")

local function beam(z, span, depth)
  local left, right = point(0, 0, z), point(span, 0, z)
  draw(polygon({ left, right, right - depth * Z, left - depth * Z }), "blue")
  draw_label(right, ("span %d: %.1f"):format(span, depth))
end

beam(3, 3, 0.2)
beam(2, 5, 0.4)
beam(0.8, 9, 0.8)
