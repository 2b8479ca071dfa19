view("270/15")
local half = polygon({
  ORIGIN,
  point(1.5, 0, 0),
  point(3, 0, 3),
  point(2.5, 0, 3),
  point(1.2, 0, 0.5),
  point(0, 0, 0.5),
})
draw(half, { colour = "blue", weight = "thick", fill = true })
draw(segment(point(0, 0, -0.5), point(0, 0, 3.5)), "grey centre")
draw(translation(8 * X) * revolve(half, Z))
