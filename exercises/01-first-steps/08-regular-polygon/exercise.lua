return {
  title = "Draw a regular polygon",
  task = [[
    A pavilion has `n` equal walls. Write `outline(n, radius)`, which draws its `n` sides in plan
    and returns nothing.

    The polygon is centred on the origin. Its corners are `radius` from the centre, and one of
    them is on the positive x axis. `n` is 3 or more. Draw the sides and nothing else.
  ]],
  call = "outline(n, radius)",
  draws = true,
  example = { 6, 4 },
  diagram = { views = "plan" },
  hints = {
    "The corners share a full turn evenly, so each is `360 / n` degrees on from the last.",
    "`polar(radius, angle)` is a corner. A loop from 1 to `n` can visit them all.",
    "For each `i`, draw a `segment` from the corner at `(i - 1) * step` to the one at `i * step`.",
  },
}
