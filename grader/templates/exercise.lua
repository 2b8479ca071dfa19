-- What students see. They get this file, so keep the answer out of it.
return {
  title = "TITLE",
  -- Markdown. State every convention that the marking relies on.
  task = [[
    A beam runs from the point `p` to the point `q`. Write `post(p, q)`, which returns the point
    one third of the way from `p` to `q`, where a post will stand.
  ]],
  -- The function to write, and the inputs of the case that students see first.
  call = "post(p, q)",
  example = { point(1, 1), point(7, 4) },
  -- How a case is drawn. After changing this, the example or the solution, run `monge bless`.
  diagram = {
    given = function(p, q)
      draw(segment(p, q), "grey")
      draw(p, { label = "p" })
      draw(q, { label = "q" })
    end,
    answer = function(result)
      draw(result, "blue thick")
    end,
  },
  -- From a nudge to nearly the answer.
  hints = {
    "`q - p` is the vector that takes you along the whole beam.",
    "Start at `p`, and add a third of that vector.",
  },
  -- Names from `monge doc` that would do the work for the student.
  forbidden = { "at" },
  tolerance = 1e-6,
  points = 1,
  -- With true, an answer scores the share of the cases that it passes.
  partial = false,
}
