return {
  title = "Find a place on a tiled roof",
  task = [[
    A roof is tiled from the point `corner`. The vectors `u` and `v` are two edges of one tile.
    They are at right angles, and can have any length but 0.

    Write `address(p, corner, u, v)`. It returns two numbers, `a` then `b`, such that
    `corner + a * u + b * v` is the point `p`. They may be fractions, or negative.

    If `p` is off the roof's plane, give the address of its foot.
  ]],
  call = "address(p, corner, u, v)",
  returns = 2,
  example = { point(7, 4, 3), point(1, 1, 1), vector(2, 0, 0), vector(0, 1.5, 1) },
  forbidden = { "frame", "closest", "intersect" },
  diagram = {
    views = "iso plan",
    given = function(p, corner, u, v)
      draw(polygon({ corner, corner + 4 * u, corner + 4 * u + 3 * v, corner + 3 * v }), "grey thin")
      draw(u, { from = corner, label = "u", weight = "thick" })
      draw(v, { from = corner, label = "v", weight = "thick" })
      draw(p, { label = "p" })
    end,
    answer = function(result, _, corner, u, v)
      local turn = corner + result[1] * u
      draw(segment(corner, turn), { colour = "blue", label = ("a = %.3g"):format(result[1]) })
      draw(result[2] * v, { from = turn, colour = "blue", label = ("b = %.3g"):format(result[2]) })
    end,
  },
  hints = {
    "Start with the vector from `corner` to `p`. How many times does `u` fit into its shadow "
      .. "on `u`?",
    "That is the `t` of a foot on a line. Work it out once along `u` and once along `v`. Any "
      .. "part off the plane drops out by itself.",
    "With `w = p - corner`, `a` is `w:dot(u) / u:dot(u)`. Find `b` likewise, and `return a, b`.",
  },
}
