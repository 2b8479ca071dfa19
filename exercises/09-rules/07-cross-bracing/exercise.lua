return {
  title = "Brace a bay",
  task = [[
    Write `bracing(bay, width)`. The bay is an upright box, perhaps turned. Two boards cross in
    it, one along each diagonal of its front face. Both go right through it along its own y.

    Each board is centred on its diagonal, and is `width` wide, measured at right angles to that
    diagonal. Its ends are cut to fit the corners of the bay.

    Return the two boards in a list, or their union.
  ]],
  call = "bracing(bay, width)",
  example = { box(ORIGIN, point(4.5, 0.25, 3)), 0.35 },
  united = true,
  diagram = {
    views = "front 300/20",
    given = function(bay)
      draw(bay:edges(), "grey thin dashed")
    end,
    answer = function(boards)
      draw(union(boards), "blue")
    end,
  },
  hints = {
    "Write a helper that makes one board from `p` to `q`. `bay:spot` finds the corners for it.",
    "`frame(p, q - p, bay.frame.y_axis)` has x along the diagonal, y into the bay, and z across "
      .. "the board.",
    "In that frame the board is a box from `point(0, 0, -width / 2)` to "
      .. "`point(distance(p, q), depth, width / 2)`. Place it, and intersect it with the bay.",
  },
}
