-- How answers are tried. Students get only the cases that are marked public.
return {
  -- Edge cases. Each lists the inputs; `when` completes "It is right unless ...".
  cases = {
    { point(6, 0, 3), point(0, 3, 0), when = "the beam slopes", public = true },
    { point(2, 5), point(2, 5), when = "p and q are the same point" },
  },
  -- One seeded case. `degenerate` makes some of them special, such as a point at the origin.
  generate = function(random)
    return { random:point({ degenerate = true }), random:point() }
  end,
  -- Wrong answers, recognised by their results, with what to tell the student.
  mistakes = {
    {
      name = "measured from q",
      say = "That is a third of the way from q. Measure from p.",
      code = "function post(p, q) return q + (p - q) / 3 end",
    },
    {
      name = "started at the origin",
      say = "The step is right, but it starts at the origin. Start it at p.",
      code = "function post(p, q) return ORIGIN + (q - p) / 3 end",
    },
  },
  -- Answers that are right in other ways. `monge verify` makes sure that they pass.
  alternatives = {
    "function post(p, q) return q + (p - q) * 2 / 3 end",
  },
}
