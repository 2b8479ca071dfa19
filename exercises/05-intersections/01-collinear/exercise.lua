return {
  title = "Are three points in line?",
  task = [[
    A surveyor has measured three points in space. Write `collinear(a, b, c)`. It returns `true`
    if one straight line passes through all three, and `false` if not.

    The points come in any order. If two of them are the same, or all three, the answer is `true`.
    Treat a length under `1e-9` as 0.
  ]],
  call = "collinear(a, b, c)",
  example = { point(5, 2, 4), point(2, -4, 1), point(4, 0, 3) },
  forbidden = { "intersect", "crossings", "closest", "distance", "polygon:area" },
  diagram = {
    views = "iso plan",
    given = function(a, b, c)
      draw(a, { label = "a" })
      draw(b, { label = "b" })
      draw(c, { label = "c" })
    end,
    answer = function(in_line, a, b, c)
      if in_line then
        draw(polyline({ a, b, c }), { colour = "blue", label = "in line" })
      else
        for _, p in ipairs({ a, b, c }) do
          draw(sphere(p, 0.4), "blue thin")
        end
        draw_label(c, "not in line", "blue")
      end
    end,
  },
  hints = {
    "Three points in line make a triangle with no area. Which product measures area?",
    "Make two vectors that start at `a`. They are parallel, or one is zero, exactly when "
      .. "their cross product has no length.",
    "Cross `b - a` with `c - a`, and return whether the length of the result is under `1e-9`.",
  },
}
