return {
  title = "Write a function for a ridge",
  task = [[
    The end wall of a barn stands on the x axis, from the origin to x = `span`. Its sides are
    `eaves` high. The roof climbs a further `rise`, to a ridge above the middle of the wall.

    Finish `ridge(span, eaves, rise)`, so that it **returns** the point at the ridge. Height is z,
    and y is 0.
  ]],
  call = "ridge(span, eaves, rise)",
  example = { 8, 3, 2 },
  diagram = {
    views = "front",
    given = function(span, eaves, rise)
      local foot, top, gap = point(span, 0), point(span, 0, eaves), span / 16
      draw(polyline({ point(0, 0, eaves), ORIGIN, foot, top }))
      draw_dimension(ORIGIN, foot, { label = "span", offset = -gap * Z })
      draw_dimension(foot, top, { label = "eaves", offset = gap * X })
      if rise > 0 then
        draw_dimension(top, top + rise * Z, { label = "rise", offset = gap * X })
      end
    end,
    answer = function(ridge, span, eaves)
      draw(ridge, "blue thick")
      draw({ segment(point(0, 0, eaves), ridge), segment(ridge, point(span, 0, eaves)) }, "blue")
    end,
  },
  hints = {
    "Change only the three numbers of the point. Each can be a sum that uses the inputs.",
    "How far along is the middle of the wall? How high is the ridge above the ground?",
    "x is half of `span`, y is 0, and z is `eaves` and `rise` added together.",
  },
}
