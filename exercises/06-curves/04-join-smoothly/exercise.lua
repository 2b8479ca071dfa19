return {
  title = "Bridge a gap smoothly",
  task = [[
    Two lengths of handrail are Bézier curves. `a` and `b` are their lists of control points,
    with two or more in each.

    Write `blend(a, b)`. It returns, in order, the four control points of the cubic that runs
    from the end of `a` to the start of `b`. Both joins must be C1: the velocity is the same on
    each side, with `t` running from 0 to 1 on each of the three curves.
  ]],
  call = "blend(a, b)",
  ordered = true,
  example = {
    { point(-2, 0), point(0, 0), point(2, 3) },
    { point(8, 1), point(10, 0), point(12, 1), point(13, 4) },
  },
  diagram = {
    given = function(a, b)
      for i, points in ipairs({ a, b }) do
        local rail = bezier(points)
        draw(rail)
        draw(rail:control_polygon(), "grey thin dashed")
        draw_label(rail:at(0.5), i == 1 and "a" or "b")
      end
    end,
    answer = function(points)
      draw(bezier(points), "blue thick")
      draw(polyline(points), "blue thin dashed")
      draw(points, "blue")
    end,
  },
  hints = {
    "The first and last points are given. Each inner one settles the velocity at its own end.",
    "Find the velocity at the end of `a` and at the start of `b`. Their degrees may differ.",
    "A cubic's end leg is a third of its velocity there. Step forwards by that from the end of "
      .. "`a`, and backwards from the start of `b`.",
  },
}
