return {
  title = "Drop a perpendicular to a line",
  task = [[
    A house at the point `p` needs the shortest pipe to a water main, the line `l`. Write `foot(p,
    l)`. It returns the point on `l` that is nearest to `p`.

    The line is endless both ways, and its direction can have any length but 0. If `p` is on the
    line, it is its own foot.
  ]],
  call = "foot(p, l)",
  example = { point(4, 5), line(point(1, 1), vector(2, 0.5)) },
  forbidden = { "closest", "intersect", "crossings" },
  diagram = {
    views = "plan",
    given = function(p, l)
      draw(l, "grey thin")
      draw(l.direction, { from = l.origin, label = "l" })
      draw(p, { label = "p" })
    end,
    answer = function(q, p)
      draw(q, { colour = "blue", weight = "thick", label = "foot" })
      draw(segment(p, q), "blue dashed")
    end,
  },
  hints = {
    "Make the vector from `l.origin` to `p`. Part of it lies along the line, and the rest is "
      .. "the pipe.",
    "Project that vector onto `l.direction`. Where must the projection start, to end at the foot?",
    "The foot is `l:at(t)`. For `t`, dot `p - l.origin` with the direction, and divide by "
      .. "the direction dotted with itself.",
  },
}
