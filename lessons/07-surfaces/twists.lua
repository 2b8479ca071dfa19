view("270/12")
for i, twist in ipairs({ 0, 90, 140 }) do
  local place = translation(7 * (i - 2) * X)
  draw(place * { circle(ORIGIN, 2), circle(point(0, 0, 6), 2) })
  for angle = 10, 359, 45 do
    draw(place * segment(polar(2, angle), cylindrical(2, angle + twist, 6)), "blue")
  end
end
