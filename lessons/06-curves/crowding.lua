local c = bezier({ point(0, 0), point(1, 2), point(5, 4), point(22, 0) })
local above = translation(3.5 * Y) * c
draw({ c, above }, "grey")
draw(above:divide(8), "orange")
draw(c:divide_by_length(8), "blue")
