view("285/15")
local square = polygon({ point(-1, -1), point(1, -1), point(1, 1), point(-1, 1) })
local sections = {}
for i, size in ipairs({ 1, 1.8, 0.8 }) do
  sections[i] = translation(1.5 * (i - 1) * Z) * scaling(size) * square
end
sections[4] = point(0, 0, 5)
draw(sections, "blue")
draw(translation(vector(7, 2)) * loft(sections))
