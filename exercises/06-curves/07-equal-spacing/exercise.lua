return {
  title = "Space posts evenly along a curve",
  task = [[
    A fence follows the open curve `c`, whose `t` runs from 0 to 1. Write `posts(c, n)`. It
    returns the `n + 1` points that cut the fence into `n` bays of equal length, measured along
    the curve. List them from the start to the end.

    Each post must be within 0.01 of its true place. You may use `c:length(from, to)`.
  ]],
  call = "posts(c, n)",
  ordered = true,
  tolerance = { relative = 1e-6, absolute = 0.01 },
  example = { bezier({ point(0, 0), point(0, 3), point(2, 12), point(20, 2) }), 8 },
  forbidden = { "divide_by_length", "parameter_at_length", "steady_frames", "comb" },
  diagram = {
    given = function(c)
      draw(c, { label = "c" })
    end,
    answer = function(points)
      draw(points, "blue thick")
    end,
  },
  hints = {
    "Post `i`, counting from 0, stands `i / n` of the whole length along. Which `t` is that?",
    "Write a helper that finds the `t` for one length. Keep a `low` and a `high` that trap it, "
      .. "starting from 0 and 1.",
    "Twenty times over: if `c:length(0, middle)` is too short, move `low` up to the middle. "
      .. "Otherwise move `high` down to it.",
  },
}
