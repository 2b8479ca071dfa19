view("plan")
local east = {
  wing(point(10, 0), point(10, -8), { width = 4 }),
  wing(point(7, 0), point(13, 0), { width = 6, eave = 6, ends = "hip" }),
}
draw(union(wing(point(-10, 0), point(10, 0), { width = 4 }), east, scaling(-1, 1, 1) * east))
draw_label(point(0, -6), "court")
