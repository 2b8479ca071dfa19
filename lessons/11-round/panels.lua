view("front")
local dome = scope("spherical", ORIGIN, {
  radius = { 4.9, 5 },
  angle = { 180, 360 },
  altitude = { 0, 67.5 },
})
draw(tile(tile(dome, "angle", 45), "altitude", 22.5), "blue")
