return {
  title = "Space posts evenly along a curve",
  task = [[
    A fence follows the open curve `c`, whose `t` runs from 0 to 1. Write `posts(c, n)`. It
    returns the `n + 1` points that cut the fence into `n` bays of equal length, measured along
    the curve. List them from the start to the end.

    Each post must be within 0.01 of its true place. You may use `c:length(from, to)`. It is
    slow, so search for each post: creeping along in tiny steps calls it too often.
  ]],
  call = "posts(c, n)",
  ordered = true,
  tolerance = { relative = 1e-6, absolute = 0.01 },
  example = { bezier({ point(0, 0), point(0, 3), point(2, 12), point(20, 2) }), 8 },
  forbidden = { "divide_by_length", "parameter_at_length", "steady_frames", "comb" },
  -- The usual comparison cannot tell a student that a sound search is only too coarse.
  accept = function(points, expected, _, n)
    if type(points) ~= "table" or #points ~= n + 1 then
      return false, ("Return a list of n + 1 points: here, %d of them."):format(n + 1)
    end
    local worst, which = 0, 1
    for i, p in ipairs(expected) do
      if type(points[i]) ~= "userdata" or points[i].kind ~= "point" then
        return false, ("Item %d of your list is not a point. c:at(t) gives one."):format(i)
      end
      local gap = distance(p, points[i])
      if gap > worst then
        worst, which = gap, i
      end
    end
    local advice = worst < 0.2 and " That is close: search for t more finely." or ""
    return worst <= 0.01, ("Post %d is %.3f from its place.%s"):format(which, worst, advice)
  end,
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
