return {
  title = "Place your first point",
  task = [[
    A column is to stand **4** metres east and **3** metres north of the origin.

    The script draws it in the wrong place. Change the two numbers, so that there is one dot and
    it is in the right place.
  ]],
  diagram = {
    views = "plan",
    given = function()
      draw(polygon({ ORIGIN, point(6, 0), point(6, 5), point(0, 5) }), "grey thin")
      draw_label(ORIGIN, "origin")
      draw_dimension(ORIGIN, point(4, 0), { offset = -0.5 * Y })
      draw_dimension(ORIGIN, point(0, 3), { offset = -0.5 * X })
    end,
  },
  hints = {
    "Only the two numbers need to change. Keep the brackets and the comma.",
    "The first number is how far east, and the second is how far north.",
    "`draw(point(5, 2))` would be 5 east and 2 north. You want 4 east and 3 north.",
  },
}
