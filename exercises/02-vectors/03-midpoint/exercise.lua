return {
  title = "Find the middle of a beam",
  task = [[
    A lamp hangs from the middle of a beam. Write `midpoint(p, q)`, which returns the point
    halfway between the ends `p` and `q`.

    If they are the same point, that point is the answer.
  ]],
  call = "midpoint(p, q)",
  example = { point(1, 2), point(7, 5) },
  forbidden = { "at" },
  diagram = {
    given = function(p, q)
      draw(segment(p, q), "grey")
      draw(p, { label = "p" })
      draw(q, { label = "q" })
    end,
    answer = function(middle, p)
      draw(middle, "blue thick")
      draw(middle - p, { from = p, colour = "blue", weight = "thick" })
    end,
  },
  hints = {
    "Two points cannot be added. Think of a walk that starts at `p` and stops halfway.",
    "`q - p` is the whole walk. Halve it, and add that to the place where the walk starts.",
  },
}
