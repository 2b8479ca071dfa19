view("plan")
local arm = polyline({ point(2, -2), point(4, -2), point(4, 2), point(2, 2) })
for angle = 0, 270, 90 do
  draw(rotation(Z, angle) * arm, angle % 180 == 0 and "blue" or "grey")
  draw(rotation(Z, angle) * segment(ORIGIN, point(2, 2)), "orange")
end
