local mast = rotation(Z, 35)
local jib = mast * translation(4 * X) * rotation(Z, -35)
local tip = jib * translation(4 * X) * rotation(Z, -40)
local hook = tip * point(3, 0)
draw(polyline({ mast.origin, jib.origin, tip.origin, hook }), "grey")
for _, f in ipairs({ mast, jib, tip }) do
  draw(1.4 * f.x_axis, { from = f.origin, colour = "red", label = "x" })
  draw(1.4 * f.y_axis, { from = f.origin, colour = "green", label = "y" })
end
draw(hook, { label = "hook" })
