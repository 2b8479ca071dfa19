local move = vector(6, 1)
local before, after = { point(0, 0), point(1.5, 1.25), point(0, 2) }, {}
for i, corner in ipairs(before) do
  after[i] = corner + move
  draw(move, { from = corner, colour = "blue" })
end
draw(polygon(before))
draw(polygon(after))
draw(before[3], { label = "p" })
draw(after[3], { label = "p + v" })
draw_label(before[3] + move / 2, "v", "blue")
