return {
  title = "Is the tree on the plot?",
  task = [[
    A tree stands at the point `p`. Write `inside(p, plot)`. It returns `true` if the tree is
    inside the polygon `plot`, and `false` if it is outside.

    Everything lies in plan. The plot may have notches, and its corners may run either way round.
    Its outline never crosses itself, and `p` is never on the outline.
  ]],
  call = "inside(p, plot)",
  example = {
    point(2, 3),
    polygon({ point(1, 1), point(9, 1), point(8, 5), point(5, 2), point(3, 5), point(0, 4) }),
  },
  forbidden = { "intersect", "crossings", "closest", "distance" },
  diagram = {
    views = "plan",
    given = function(p, plot)
      draw(plot, { label = "plot" })
      draw(p, { label = "p" })
    end,
    answer = function(within, p, plot)
      local size = plot:length() / 60
      if within then
        draw(circle(p, size), { colour = "blue", weight = "thick", fill = true, label = "inside" })
      else
        draw(segment(p - size * (X + Y), p + size * (X + Y)), "blue thick")
        draw(segment(p - size * (X - Y), p + size * (X - Y)), "blue thick")
        draw_label(p + size * X, "outside", "blue")
      end
    end,
  },
  hints = {
    "Walk due east from `p`, and count the sides that you cross. An odd count means that you "
      .. "began inside.",
    "A side from `a` to `b` reaches your path when just one of its ends is north of `p`: "
      .. "`(a.y > p.y) ~= (b.y > p.y)`. It counts only if it does so east of `p`.",
    "The side is level with `p` at `t = (p.y - a.y) / (b.y - a.y)`. Compare the `x` of that "
      .. "point with `p.x`. Remember the side from the last corner to the first.",
  },
}
