return {
  title = "Find the fourth corner",
  task = [[
    A pane of glass is a parallelogram: its opposite edges are the same move. Going round it, the
    corners are `a`, `b`, `c` and one more.

    Write `fourth_corner(a, b, c)`, which returns that point. It is opposite `b`. The pane may
    lean any way in space.
  ]],
  call = "fourth_corner(a, b, c)",
  example = { point(1, 1), point(6, 2), point(8, 5) },
  diagram = {
    given = function(a, b, c)
      draw({ segment(a, b), segment(b, c) })
      draw(a, { label = "a" })
      draw(b, { label = "b" })
      draw(c, { label = "c" })
    end,
    answer = function(corner, a, _, c)
      draw(corner, "blue thick")
      draw(corner - a, { from = a, colour = "blue" })
      draw(segment(corner, c), "blue dashed")
    end,
  },
  hints = {
    "The edge from `a` to the missing corner is the same move as an edge that you know. Which?",
    "Find the vector from `b` to `c`. Then make that move from another corner.",
    "The move is `c - b`. Add it to `a`.",
  },
}
