return {
  title = "A pointed arch",
  task = [[
    Write `doorway(panel, e)`. It returns one solid: the opening of a pointed arch that just
    fits the box `panel`.

    The opening has the panel's whole width and depth, and stands on its foot. Its apex touches
    the top. Its two arcs are struck from the springing line, `e` either side of the middle. If
    `e` is 0, the arch is round.

    The panel may be turned. It is always taller than the arch rises.
  ]],
  call = "doorway(panel, e)",
  example = { box(ORIGIN, point(3, 0.8, 4.5)), 1 },
  forbidden = { "round_arch", "pointed_arch" },
  diagram = {
    views = "295/15 front",
    given = function(panel, e)
      draw(panel, "grey dashed thin")
      local w = panel:size("x") / 2
      local middle = panel:spot(0.5, 0, 1) - Z * math.sqrt(w * w + 2 * w * e)
      draw(middle - panel.frame.x_axis * e, { label = "-e" })
      draw(middle + panel.frame.x_axis * e, { label = "+e" })
    end,
    answer = function(opening)
      draw(opening, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Work out the radius and the rise first. The springing line is one rise below the top.",
    "Make two solid half drums, as for a round arch but with radii from 0. The head is the space "
      .. "that is within both.",
    "Split the panel along z, keep the lower piece, and return its `union` with "
      .. "`within(drum(-e), drum(e))`.",
  },
}
