local sudden = arc(point(4, 4), 4, -90, 0)
draw({ segment(ORIGIN, point(4, 0)), sudden }, "thick")
draw(sudden:comb(5, 8), "orange thin")
draw_label(point(3, 2), "arc")

local ends = { point(12, 0), point(20, 4) }
local eased = clothoid(ends, { tangents = { X, vector(cos(80), sin(80)) } })
draw(eased, "thick")
draw(eased:comb(5, 12), "blue thin")
draw_label(point(15, 2), "clothoid")
