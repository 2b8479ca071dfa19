return {
  title = "Which way does it bend most?",
  task = [[
    Write `sharpest(s, u, v)`. It returns the line that touches the surface `s` at `u`, `v` and
    runs in the direction of greatest curvature. Signs count: 0.1 is greater than -2. Return `nil`
    if the curvature is the same in every direction.

    The starter's `bend` measures the curvature in one direction. Work the answer out exactly:
    trying each degree in turn is not close enough.
  ]],
  call = "sharpest(s, u, v)",
  example = {
    bezier_surface({
      { point(0, 0, 0), point(0, 4, 2), point(0, 8, 3) },
      { point(4, 0, 3), point(4, 4, 4), point(4, 8, 3) },
      { point(8, 0, 3), point(8, 4, 2), point(8, 8, -1) },
    }),
    0.5,
    0.4,
  },
  forbidden = { "curvatures" },
  diagram = {
    views = "iso plan",
    given = function(s, u, v)
      local u0, u1, v0, v1 = s:domain()
      draw({ s:isocurve("u", u0), s:isocurve("u", u), s:isocurve("u", u1) }, "grey")
      draw({ s:isocurve("v", v0), s:isocurve("v", v), s:isocurve("v", v1) }, "grey")
      draw(s:frame(u, v) * circle(ORIGIN, 2), { colour = "grey", fill = true })
      draw(s:at(u, v))
    end,
    answer = function(most)
      draw(most, "blue thick")
    end,
  },
  hints = {
    "Take three readings with `bend`, at 0, 45 and 90 degrees. From them find `c` and `d`.",
    "If `c` and `d` are both tiny, return `nil`. Otherwise the angle is half of `atan2(d, c)`.",
    "`heading(s, u, v, angle)` turns your angle into a vector for the line.",
  },
}
