return {
  title = "Cut a mass into storeys",
  task = [[
    Write `storeys(mass, ground, height)`. Cut the solid `mass` into a ground storey exactly
    `ground` high, an attic exactly 2 high at the top, and equal storeys between them.

    The number of storeys between is the room left for them divided by `height`, rounded to the
    nearest whole number. There is always at least one.

    Return all the pieces in one list, from the bottom up.
  ]],
  call = "storeys(mass, ground, height)",
  example = { box(ORIGIN, point(14, 9, 20)), 5, 3.5 },
  forbidden = { "tile", "spaced" },
  ordered = true,
  diagram = {
    views = "front iso",
    given = function(mass, ground)
      local foot = mass:spot(0, 0, 0)
      draw_dimension(foot, foot + ground * Z, { offset = -2 * X, label = "ground" })
    end,
  },
  hints = {
    'The storeys between share `mass:size("z")`, less the ground storey and the attic.',
    "Round with `math.floor(x + 0.5)`. Then `math.max` keeps the count from falling below 1.",
    'Start a list with `ground`. Insert `"~1"` once for each storey, then 2. Give it to `split`.',
  },
}
