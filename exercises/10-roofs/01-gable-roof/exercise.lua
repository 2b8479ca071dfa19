return {
  title = "A gabled house",
  task = [[
    Write `house(length, width, eave, slope)`. It returns a house with a gabled roof, as one solid.

    It stands on the ground. It runs along the x axis from 0 to `length`, with half its `width` on
    each side. The two long walls are `eave` high, and from the top of each a roof rises inward at
    `slope` degrees. The end walls go straight up to the roof.
  ]],
  call = "house(length, width, eave, slope)",
  example = { 10, 6, 3, 40 },
  forbidden = { "wing", "roof_solid", "roof_side" },
  diagram = {
    views = "iso side",
    given = function(length, width, eave, slope)
      local top = point(length, -width / 2, eave)
      draw(segment(point(-1, 0), point(length + 1, 0)), "grey thin centre")
      draw_angle(top, Y, vector(0, cos(slope), sin(slope)))
      draw_dimension(point(length, -width / 2), top, { label = "eave" })
    end,
  },
  hints = {
    "The starter has the floor and the walls. Each roof is one more half-space to intersect with.",
    "The south roof passes through `point(0, -width / 2, eave)`. Its normal leans from `Z` "
      .. "towards `-Y`, by the slope.",
    "That normal is `-Y * sin(slope) + Z * cos(slope)`. For the north roof, change the sign of y "
      .. "in both the point and the normal.",
  },
}
