local pane = polygon({ ORIGIN, point(12, 0), point(12, 4), point(0, 4) })
local leaf = polygon(ellipse(ORIGIN, 2, 0.8):divide(16))
draw(pane)
for _, spot in ipairs({ { 3, 2, 30 }, { 4.5, 2, -30 }, { 11.5, 2.5, 20 } }) do
  local placed = translation(vector(spot[1], spot[2])) * rotation(Z, spot[3]) * leaf
  draw(placed, "grey dotted")
  draw(placed:clip(pane), { colour = "green", fill = true })
end
