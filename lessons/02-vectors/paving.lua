local corner, u, v = point(1, 1), vector(2, 0), vector(1, 1)
draw(corner, { label = "corner" })
for i = 0, 2 do
  draw(u, { from = corner + i * u })
  draw_label(corner + (i + 0.5) * u, "u")
end
for i = 0, 1 do
  draw(v, { from = corner + 3 * u + i * v, colour = "blue" })
  draw_label(corner + 3 * u + (i + 0.5) * v, "v")
end
draw(polyline({ corner, corner + 2 * v, corner + 3 * u + 2 * v }), "grey dashed")
draw(corner + 3 * u + 2 * v, { label = "joint" })
