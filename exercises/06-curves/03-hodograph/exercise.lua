return {
  title = "Find a curve's velocity",
  task = [[
    A cutter follows the Bézier curve with these control points. Write `hodograph(points, t)`.
    It returns two values: the list of the hodograph's control vectors, in order, and the
    cutter's velocity at `t`, as a vector.

    The list has three or more points, and `t` is from 0 to 1. You may use `bezier` and `at`.
  ]],
  call = "hodograph(points, t)",
  returns = 2,
  ordered = true,
  example = { { point(8, -2), point(9, 1), point(11, 1.5), point(12.5, 0) }, 0.3 },
  forbidden = { "derivative", "tangent" },
  diagram = {
    given = function(points, t)
      local c = bezier(points)
      draw(c)
      draw(c:control_polygon(), "grey thin dashed")
      draw(c:at(t), { label = "cutter" })
    end,
    answer = function(result, points, t)
      local tips = {}
      for i, v in ipairs(result[1]) do
        tips[i] = ORIGIN + v
        draw(v, { colour = "orange", weight = "thin", label = "D" .. i })
      end
      draw(bezier(tips), "orange")
      draw(result[2], { colour = "blue", label = "velocity" })
      draw(result[2], { colour = "blue", from = bezier(points):at(t) })
    end,
  },
  hints = {
    "There is one vector for each leg of the control polygon. The degree is `#points - 1`.",
    "`bezier` wants points. `ORIGIN + v` turns a vector into one, and `p - ORIGIN` turns it back.",
    "Collect `degree * (points[i + 1] - points[i])` in one list, and their tips in another. "
      .. "The velocity reaches from the origin to the tips' curve at `t`.",
  },
}
