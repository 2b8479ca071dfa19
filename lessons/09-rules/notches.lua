view("front")
local function notch(bay)
  local strip = split(bay, "x", { "~1", 1, "~1" })[2]
  return subtract(bay, split(strip, "z", { "~1", 1 })[2])
end
local bays = tile(box(ORIGIN, point(10, 1, 3)), "x", 2.4)
draw(bays)
draw(translation(12 * X) * apply(bays, notch), "blue")
draw(1.2 * X, { from = point(10.4, 0, 1.5) })
