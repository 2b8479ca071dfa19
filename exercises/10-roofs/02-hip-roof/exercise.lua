return {
  title = "A hipped house",
  task = [[
    Write `house(length, width, slope, end_slope)`. It returns one solid: a house with a roof over
    all four walls.

    It stands on the ground, along the x axis from 0 to `length`, with half its `width` on each
    side. Every eave is 3 high. The south and north roofs rise at `slope` degrees, and the west
    and east at `end_slope`. The ridge may run either way, or shrink to a point.
  ]],
  call = "house(length, width, slope, end_slope)",
  example = { 10, 6, 40, 55 },
  forbidden = { "wing", "roof_solid", "roof_side" },
  diagram = {
    views = "iso plan front",
    given = function(length, _, _, end_slope)
      draw(segment(point(-1, 0), point(length + 1, 0)), "grey thin centre")
      local up = vector(cos(end_slope), 0, sin(end_slope))
      draw_angle(point(0, 0, 3), X, up, { label = "end_slope" })
    end,
  },
  hints = {
    "Do not look for the ends of the ridge. Give each wall a roof, and the ridge appears.",
    "Finish `side`: it needs a second half-space, through the point 3 above `foot`, whose normal "
      .. "leans from `Z` towards `out`.",
    "The roof's normal is `out * sin(slope) + Z * cos(slope)`. Return `{ wall, roof }`. The west "
      .. "side has its foot at `ORIGIN`, and faces `-X`.",
  },
}
