local width = param("width", 6)
local depth = param("depth", 4)

draw(point(0, 0))
draw(point(width, 0))
draw(point(width, depth))
draw(point(0, depth))
draw(point(width / 2, depth / 2))
