return {
  title = "Two ribs through a point",
  task = [[
    A lamp hangs from a shell `s` at the address `u`, `v`. Two ribs cross there, and each runs
    from edge to edge. Along one, u stays the same. Along the other, v does.

    Write `ribs(s, u, v, n)`. It returns a list of the two ribs, in either order. Each is a
    polyline of `n` pieces, with its corners on `s` at equal steps of the parameter that runs.
  ]],
  call = "ribs(s, u, v, n)",
  example = {
    bezier_surface({
      { point(0, 0, 0), point(0, 4, 3), point(0, 8, 0) },
      { point(5, 0, 3), point(5, 4, 8), point(5, 8, 3) },
      { point(10, 0, 0), point(10, 4, 3), point(10, 8, 0) },
    }),
    0.7,
    0.3,
    4,
  },
  forbidden = { "isocurve" },
  counted = true,
  diagram = {
    views = "iso plan front",
    given = function(s, u, v)
      local u0, u1, v0, v1 = s:domain()
      draw({ s:isocurve("u", u0), s:isocurve("u", u1) }, "grey")
      draw({ s:isocurve("v", v0), s:isocurve("v", v1) }, "grey")
      draw(s:at(u, v), { label = "lamp" })
    end,
    answer = function(both)
      draw(both, "blue thick")
    end,
  },
  hints = {
    "Collect two lists of points. This time the loops are not one inside the other.",
    "The rib that keeps `u` runs through the whole range of v, from `v0` to `v1`.",
    "For `i` from 0 to `n`, one rib has the corner `s:at(u, v0 + (v1 - v0) * i / n)`.",
  },
}
