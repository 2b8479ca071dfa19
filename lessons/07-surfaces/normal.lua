view("290/20")
local s = bezier_surface({
  { point(0, 0, 0), point(0, 8, 0) },
  { point(6, 0, 3), point(6, 8, 3) },
  { point(12, 0, 0), point(12, 8, 0) },
})
draw({ s:isocurve("u", 0), s:isocurve("u", 1), s:isocurve("v", 0), s:isocurve("v", 1) }, "grey")
local p = s:at(0.4, 0.3)
local du, dv = s:derivatives(0.4, 0.3)
draw(du / 3, { from = p, colour = "orange", label = "du" })
draw(dv / 2, { from = p, colour = "green", label = "dv" })
draw(3 * s:normal(0.4, 0.3), { from = p, colour = "blue", weight = "thick", label = "normal" })
