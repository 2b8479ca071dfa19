local a, b, c = point(0, 0), point(6, 6), point(18, 0)
local d, e = a + 0.4 * (b - a), b + 0.4 * (c - b)
draw(polyline({ a, b, c }), "grey dashed")
draw(bezier({ a, b, c }), "blue thick")
draw(segment(d, e), "orange")
for i, p in ipairs({ a, b, c, d, e }) do
  draw(p, { label = ("abcde"):sub(i, i) })
end
draw(d + 0.4 * (e - d), { colour = "blue", label = "t = 0.4" })
