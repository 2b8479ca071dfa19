return {
  title = "Project one vector onto another",
  task = [[
    Write `project(u, v)`. It returns the shadow that `u` casts on the line of `v`: the vector
    part of `u` that lies along `v`.

    `v` is never zero, but its length is not always 1.
  ]],
  call = "project(u, v)",
  example = { vector(3, 4), vector(6, 0) },
  forbidden = { "project" },
  diagram = {
    given = function(u, v)
      draw(u, { label = "u" })
      draw(v, { label = "v" })
    end,
    answer = function(shadow, u)
      draw(shadow, "blue thick")
      draw(segment(ORIGIN + u, ORIGIN + shadow), "grey thin dashed")
    end,
  },
  hints = {
    "The shadow lies along `v`, so it is `v` times some number. Which number?",
    "`u:dot(v)` is the length of the shadow times the length of `v`. Try a `v` of length 1 first.",
    "Multiply `v` by `u:dot(v)`, then divide by the length of `v` twice.",
  },
}
