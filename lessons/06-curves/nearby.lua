local points = {}
for i = 1, 9 do
  points[i] = point(2.5 * i, 1 + i % 2)
end
local before = bspline(points, { degree = 2 })
points[5] = points[5] + 4 * Y
draw(bspline(points, { degree = 2 }), "blue thick")
draw(before)
draw(points, "grey")
draw(points[5], { colour = "blue", label = "moved" })
