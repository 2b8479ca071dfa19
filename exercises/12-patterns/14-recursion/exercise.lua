return {
  title = "Grow a branching column",
  task = [[
    Write `branches(foot, v, angle, levels)`. It returns one flat list of segments, in any order.

    With 0 levels the list is empty. Otherwise there is a stem from `foot` to `foot + v`, and two
    smaller columns grow from its tip, with one level fewer. Their vectors are `v` times 0.7,
    turned about `Y` by `angle` degrees: one each way.
  ]],
  call = "branches(foot, v, angle, levels)",
  example = { ORIGIN, vector(0, 0, 4), 30, 4 },
  diagram = {
    views = "front",
    given = function(foot)
      draw(foot, { label = "foot" })
    end,
  },
  hints = {
    "Begin with the stop: if `levels` is 0, return `{}`.",
    "Trust `branches` to make each smaller column. One has the vector `rotation(Y, angle) * v * "
      .. "0.7`.",
    "Put the stem and the two lists that come back into one list, and `flatten` it.",
  },
}
