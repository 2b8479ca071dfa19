local plot = polygon({
  point(1, 1), point(11, 1), point(10, 5), point(7, 2), point(4, 5), point(1, 4),
})
local tree = point(2.5, 3.5)
draw(plot)
draw(10 * X, { from = tree, colour = "blue", dash = "dashed" })
draw(tree, { label = "tree" })
for i, fence in ipairs(crossings(ray(tree, X), plot)) do
  draw(fence, { colour = "blue", label = tostring(i) })
end
