return {
  title = "Find a point on a B-spline",
  task = [[
    The edge of a long bench is a B-spline. Write `spline_point(points, degree, knots, t)`. It
    returns the point at `t`. The starter's `find_span` gives you `k`.

    There are `#points + degree + 1` knots, clamped but not always evenly spaced. `t` lies from
    the first knot to the last. The degree is 1 or more.
  ]],
  call = "spline_point(points, degree, knots, t)",
  example = {
    { point(0, 0), point(1, 4), point(4, 5), point(6, 0), point(10, 1), point(11, 5) },
    3,
    { 0, 0, 0, 0, 1, 2, 3, 3, 3, 3 },
    1.4,
  },
  forbidden = { "bspline" },
  diagram = {
    given = function(points, degree, knots)
      local c = bspline(points, { degree = degree, knots = knots })
      draw(c)
      draw(polyline(points), "grey thin dashed")
      for i, p in ipairs(points) do
        draw(p, { colour = "grey", label = "P" .. i })
      end
      for i = degree + 2, #points do
        draw(c:at(knots[i]), { colour = "orange", label = ("t = %g"):format(knots[i]) })
      end
    end,
    answer = function(p)
      draw(p, "blue thick")
    end,
  },
  hints = {
    "It is de Casteljau's two loops again, but each leg has a share of its own in place of `t`.",
    "Keep the points' own numbers. Round `r` fills a new table from `i = k - degree + r` to `k`, "
      .. "using `row[i - 1]` and `row[i]`.",
    "With `low = knots[i]` and `high = knots[i + degree + 1 - r]`, the share is "
      .. "`(t - low) / (high - low)`. After the last round, the answer is `row[k]`.",
  },
}
