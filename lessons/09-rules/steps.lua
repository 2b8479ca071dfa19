view("front")
local layers = {}
for i = 0, 3 do
  layers[i + 1] = box(point(0.3 * i, 0, 0.15 * i), point(1.8, 1, 0.15 * i + 0.15))
end
draw(union(layers), "blue")
draw_dimension(point(0.3, 0, 0.3), point(0.6, 0, 0.3), { offset = 0.24 * Z, label = "going" })
draw_dimension(ORIGIN, point(0, 0, 0.15), { offset = -0.15 * X, label = "rise" })
draw_label(point(1.35, 0, 0.68), "landing")
