for i, name in ipairs({ "ellipse", "parabola", "hyperbola" }) do
  local foot = point(8 * i - 4, 1)
  local tip = foot + 5 * Y
  draw(polyline({ foot - 5 * tan(30) * X, tip, foot + 5 * tan(30) * X }))
  local slope = ({ 20, 60, 85 })[i]
  local middle, along = foot + vector(0.6, 2.2), vector(cos(slope), sin(slope))
  draw(segment(middle - 2.4 * along, middle + 2.4 * along), "blue thick")
  draw_label(foot - 0.8 * Y, name)
end
