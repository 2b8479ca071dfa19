return {
  title = "Fit a stair into its well",
  task = [[
    Write `stair(well)`. The well is a box, perhaps turned. A solid stair fills its width, and
    climbs along its own x axis from its bottom to its top.

    The number of steps is the well's height divided by 0.15, rounded to the nearest. All rise
    equally. Each has a going of 0.3, but the top one runs on to the end of the well as a landing.

    Return the stair, as one solid or a list of them. The well is always long enough.
  ]],
  call = "stair(well)",
  example = { box(ORIGIN, point(4.4, 1.2, 1.75)) },
  united = true,
  diagram = {
    views = "235/25 front",
    given = function(well)
      draw(well:edges(), "grey thin dashed")
    end,
    answer = function(steps)
      draw(union(steps), "blue")
    end,
  },
  hints = {
    "Count the steps, and then divide the well's height by that count to get the true rise.",
    "Think of level layers, each one rise thick. Each starts one going further on than the last.",
    "Layer `i` is the box from `point((i - 1) * 0.3, 0, (i - 1) * rise)` to "
      .. "`point(length, width, i * rise)`, placed by `well.frame`.",
  },
}
