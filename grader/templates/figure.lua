-- A figure is an ordinary script beside its lesson.
local p, q = point(1, 1), point(7, 4)
draw(segment(p, q), "grey")
draw(p, { label = "p" })
draw(q, { label = "q" })
draw(p + (q - p) / 2, { label = "halfway" })
