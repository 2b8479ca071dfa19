return {
  title = "Split in the wall's own frame",
  task = [[
    Write `cut(wall, pier, weights)` without `split`. The wall is a box that may be turned or
    mirrored. `wall.frame` stands at its first corner.

    Cut it across its own x axis. The first piece is exactly `pier` long. The rest is shared in
    proportion to the list of numbers `weights`, one piece for each.

    Return all the pieces in one list, in order along that axis.
  ]],
  call = "cut(wall, pier, weights)",
  example = { frame(point(2, 1), vector(4, 3), Y) * box(ORIGIN, point(10, 1, 3)), 1, { 1, 3, 2 } },
  forbidden = { "split", "tile", "spaced" },
  ordered = true,
  diagram = {
    views = "plan 290/30",
    given = function(wall)
      draw(wall.frame)
    end,
  },
  hints = {
    "Build each piece as if the wall stood at the origin. Then `wall.frame * piece` places it.",
    "Add up the weights first. A weight of 1 is worth the length left, divided by that total.",
    "Keep `x`, the place of the last cut. A piece is the box from `point(x, 0, 0)` to "
      .. "`point(x + length, depth, height)`. Then move `x` on by that length.",
  },
}
