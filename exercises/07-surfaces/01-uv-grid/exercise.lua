return {
  title = "Set out a grid of bolts",
  task = [[
    Write `bolts(s, nu, nv)`. It divides the whole domain of the surface `s` into `nu` equal
    steps of u and `nv` equal steps of v.

    Return the points at all the corners of that grid, edges included, in one plain list. Their
    order does not matter.
  ]],
  call = "bolts(s, nu, nv)",
  example = {
    bspline_surface({
      { point(0, 0, 0), point(0, 8, 0) },
      { point(4, 0, 6), point(4, 8, 4) },
      { point(8, 0, 0), point(8, 8, 0) },
    }, { u_knots = { 2, 2, 2, 10, 10, 10 }, v_knots = { -4, -4, 4, 4 } }),
    4,
    3,
  },
  forbidden = { "panels" },
  diagram = {
    views = "290/30 plan front",
    given = function(s)
      local u0, u1, v0, v1 = s:domain()
      draw({ s:isocurve("u", u0), s:isocurve("u", u1) }, "grey")
      draw({ s:isocurve("v", v0), s:isocurve("v", v1) }, "grey")
    end,
    answer = function(points)
      draw(points, "blue")
    end,
  },
  hints = {
    "Begin with `local u0, u1, v0, v1 = s:domain()`. You need one loop inside another.",
    "`nu` steps have `nu + 1` corners, so count `i` from 0 to `nu`.",
    "At step `i`, u is `u0 + (u1 - u0) * i / nu`. Find v likewise, and insert `s:at(u, v)`.",
  },
}
