local width = param("width", 6)
local depth = param("depth", 4)

draw(point(0, 0))
draw(point(width, 0))
-- Draw the other two corners here, and then the middle.
