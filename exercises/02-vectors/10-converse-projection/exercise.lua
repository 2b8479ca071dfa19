return {
  title = "Find the rafter from its shadow",
  task = [[
    A rafter lies along the line of `v`. Its shadow on the line of `u` must be exactly `u`.

    Write `rafter(u, v)`. It returns that rafter: the vector along `v` whose projection onto `u`
    is `u`. It may point the opposite way to `v`.

    The two vectors may have any length but 0, and are never at right angles.
  ]],
  call = "rafter(u, v)",
  example = { vector(6, 0), vector(2, 1) },
  forbidden = { "intersect", "crossings" },
  diagram = {
    given = function(u, v)
      draw(line(ORIGIN, v), "grey thin")
      draw(u, { label = "u" })
      draw(v, { label = "v" })
    end,
    answer = function(rafter, u)
      local tip, foot = ORIGIN + rafter, ORIGIN + rafter:project(u)
      draw(rafter, "blue thick")
      draw(segment(tip, foot), "grey thin dashed")
    end,
  },
  hints = {
    "The rafter is `v` times some number. How long a shadow does one `v` cast on the line of `u`?",
    "That shadow is `v:dot(u:unit())` long. The shadow that you want is `u:length()` long.",
    "Divide the length that you want by the length that one `v` gives. Scale `v` by the result.",
  },
}
