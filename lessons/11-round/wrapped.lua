view("plan")
local bay = scope("cylindrical", ORIGIN, { radius = { 3, 4 }, angle = { 45, 135 }, z = { 0, 1 } })
draw(bay, "blue")
draw(wrap(bay), "orange dashed")
