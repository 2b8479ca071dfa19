return {
  title = "A bracket square to a facade",
  task = [[
    Write `bracket(s, u, v, length)`. It returns the segment that starts on the surface `s` at
    `u`, `v`, stands square to it, and is `length` long.

    It stands on the side that the u direction crossed with the v direction points to.
  ]],
  call = "bracket(s, u, v, length)",
  example = {
    bezier_surface({
      { point(0, 0, 0), point(1, 8, 2) },
      { point(4, 0, 5), point(5, 8, 5) },
      { point(8, 0, 0), point(9, 8, 0) },
    }),
    0.75,
    0.4,
    5,
  },
  forbidden = { "surface:normal", "surface:frame" },
  counted = true,
  diagram = {
    views = "285/15 front plan",
    given = function(s, u, v)
      local u0, u1, v0, v1 = s:domain()
      for _, address in ipairs({ { u0, v0 }, { u, v }, { u1, v1 } }) do
        draw({ s:isocurve("u", address[1]), s:isocurve("v", address[2]) }, "grey")
      end
      draw(s:at(u, v), { label = "foot" })
    end,
    answer = function(rod)
      draw(rod, "blue thick")
    end,
  },
  hints = {
    "`local du, dv = s:derivatives(u, v)` gives two vectors that lie along the surface.",
    "Cross `du` with `dv`. Bring the result to length 1 before you stretch it to `length`.",
  },
}
