view("plan")
local outline = polygon({ point(0, 0), point(7, 0), point(5, 3.5), point(1, 3.5) })
local floor = extrude(outline, 0.1 * Z)
draw(translation(0.2 * Z) * outline, "blue thick")
for _, plank in ipairs(tile(box(ORIGIN, point(7, 4, 0.1)), "y", 1)) do
  draw(plank, "grey")
  draw(translation(9 * X) * intersect(plank, floor), "blue")
end
