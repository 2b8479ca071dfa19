return {
  title = "Find a point on a Bézier curve",
  task = [[
    The profile of a chair is a Bézier curve. Write `bezier_point(points, t)`. It returns the
    point at `t` on the curve that has these control points.

    The list has two or more points, and `t` is from 0 to 1.
  ]],
  call = "bezier_point(points, t)",
  example = { { point(0, 0), point(1, 4), point(6, 5), point(8, 1) }, 0.4 },
  forbidden = { "bezier", "bspline", "conic" },
  diagram = {
    given = function(points, t)
      draw(bezier(points))
      draw(polyline(points), "grey dashed")
      for i, p in ipairs(points) do
        draw(p, { label = "P" .. i })
      end
      for size = 2, #points - 1 do
        local row = {}
        for i = 1, #points - size + 1 do
          row[i] = bezier({ table.unpack(points, i, i + size - 1) }):at(t)
        end
        draw(polyline(row), "orange thin")
      end
    end,
    answer = function(p)
      draw(p, "blue thick")
    end,
  },
  hints = {
    "Start with one round: a new list, with a point `t` of the way along each leg.",
    "Each round leaves one point fewer, so `#points - 1` rounds leave just one.",
    "Put a loop over the legs inside a loop over the rounds. The inner one fills `shorter` "
      .. "with `row[i] + t * (row[i + 1] - row[i])`. After it, say `row = shorter`.",
  },
}
