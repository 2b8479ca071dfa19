return {
  title = "Read the error",
  task = [[
    `shelter(width, depth)` should draw the three walls of a bus shelter in plan: west, north and
    east. One corner is at the origin, and the south side is open.

    The script has **three** slips, so it starts with an error. Read the message, mend that one
    slip, and read the next.
  ]],
  call = "shelter(width, depth)",
  draws = true,
  broken_starter = true,
  example = { 5, 2 },
  diagram = {
    views = "plan",
    given = function(width, depth)
      local gap = math.max(width, depth) / 12
      draw(segment(point(-gap, -gap), point(width + gap, -gap)), "grey thin dashed")
      draw_label(point(width / 2, -gap), "kerb")
      draw_dimension(point(0, depth), point(width, depth), { label = "width", offset = gap * Y })
      draw_dimension(ORIGIN, point(0, depth), { label = "depth", offset = -gap * X })
    end,
  },
  hints = {
    "Each message gives the number of a line. Compare that line with the ones near it.",
    "One bracket is never closed, one name is misspelt, and one `segment` is not given two points.",
    "The east wall runs from `north_east` to `south_east`. `width` is a number, not a point.",
  },
}
