return {
  title = "Set out a valley",
  task = [[
    Two gabled wings cross at the origin: a hall centred on the x axis, and a cross wing on the y
    axis. All eaves are 3 high, with no overhang.

    Write `valley(hall_width, hall_slope, cross_width, cross_slope)`. It returns the south-east
    valley (+x, -y) as a segment, either way round. That runs from where the eaves meet to the
    lower ridge, which may be either.
  ]],
  call = "valley(hall_width, hall_slope, cross_width, cross_slope)",
  example = { 8, 45, 4, 55 },
  forbidden = { "wing", "roof_solid", "roof_side" },
  diagram = {
    views = "iso plan",
    given = function(hall_width, hall_slope, cross_width, cross_slope)
      local x, y = cross_width / 2 + 4, hall_width / 2 + 3
      local hall = wing(point(-x, 0), point(x, 0), { width = hall_width, slope = hall_slope })
      local cross = wing(point(0, -y), point(0, y), { width = cross_width, slope = cross_slope })
      draw(union(hall, cross), "grey thin")
      draw_label(point(x - 1, 0, hall:height_at(ORIGIN)), "hall")
      draw_label(point(0, 1 - y, cross:height_at(ORIGIN)), "cross")
    end,
    answer = function(valley)
      draw(valley, "blue thick")
      draw({ valley:at(0), valley:at(1) }, "blue")
    end,
  },
  hints = {
    "How far is each ridge above the eaves? The valley rises only as far as the lower one.",
    "To rise by `rise`, you go `rise / tan(slope)` in from a wall. The valley does that on both "
      .. "roofs at once.",
    "From the foot, x falls by `rise / tan(cross_slope)`, y grows by `rise / tan(hall_slope)`, "
      .. "and z grows by `rise`.",
  },
}
