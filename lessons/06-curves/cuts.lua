view("front")
for i, name in ipairs({ "ellipse", "parabola", "hyperbola" }) do
  local foot = point(8 * i - 4, 0, 1.5)
  draw(polyline({ foot - 5 * tan(30) * X, foot + 5 * Z, foot + 5 * tan(30) * X }))
  local slope = ({ 20, 60, 85 })[i]
  local middle, along = foot + vector(0.3 * i - 0.3, 0, 2.4), vector(cos(slope), 0, sin(slope))
  draw(segment(middle - 2.5 * along, middle + 2.5 * along), "blue thick")
  draw_label(foot - X - Z, name)
end
