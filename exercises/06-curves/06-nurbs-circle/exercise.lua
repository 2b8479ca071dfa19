return {
  title = "Make a true circle from weights",
  task = [[
    A round window must go to the cutter as a NURBS curve of degree 2, in `n` equal arcs. Write
    `window(centre, radius, n)`. It returns three lists: the points, the weights and the knots.

    The circle lies level, and `n` is 3 or more. Start at `centre + radius * X`, go anticlockwise,
    and end with that point again: `2 * n + 1` points. Those on the circle have weight 1. The
    knots are whole numbers, so that `t` runs from 0 to `n`, with one unit for each arc.
  ]],
  call = "window(centre, radius, n)",
  returns = 3,
  ordered = true,
  example = { ORIGIN, 3, 5 },
  forbidden = { "arc", "ellipse", "curve" },
  diagram = {
    views = "plan",
    given = function(centre, radius)
      draw(centre, { label = "centre" })
      draw(segment(centre, centre + radius * X), { weight = "thin", label = "radius" })
    end,
    answer = function(result)
      local points, weights = result[1], result[2]
      draw(bspline(points, { degree = 2, weights = weights, knots = result[3] }), "blue thick")
      draw(polyline(points), "orange thin dashed")
      for i = 1, #points - 1 do
        draw(points[i], { colour = "orange", label = ("%.2f"):format(weights[i]) })
      end
    end,
  },
  hints = {
    "The points are `180 / n` degrees apart. They take turns: on the circle, then at a corner.",
    "With `half = 180 / n`, a corner is `radius / cos(half)` from the centre, and weighs "
      .. "`cos(half)`. For three arcs the knots are 0, 0, 0, 1, 1, 2, 2, 3, 3, 3.",
    "Begin with the first point, its weight and three knots. For each arc `i`, add a corner, an "
      .. "end point, their weights, and the knot `i` twice. Finish with one more knot.",
  },
}
