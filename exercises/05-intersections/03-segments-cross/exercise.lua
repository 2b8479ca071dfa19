return {
  title = "Where do two walls cross?",
  task = [[
    Two walls in plan are the segments `a` and `b`. Write `crossing(a, b)`. It returns the point
    where they meet, or `nil` if they do not.

    A wall includes its ends, so a T or an L counts as meeting. Parallel walls give `nil`, even if
    they touch or overlap. Both walls have some length. Allow `1e-9` for rounding.
  ]],
  call = "crossing(a, b)",
  example = { segment(point(1, 1), point(7, 4)), segment(point(2, 5), point(6, 1)) },
  forbidden = { "intersect", "crossings", "closest", "distance" },
  diagram = {
    views = "plan",
    given = function(a, b)
      draw({ a, b })
      draw_label(a.from, "a")
      draw_label(b.from, "b")
    end,
    answer = function(p)
      draw(p, { colour = "blue", weight = "thick", label = "crossing" })
    end,
  },
  hints = {
    "First treat the walls as endless lines. Find the parameter of the crossing on each: `s` "
      .. "on `a`, and `t` on `b`.",
    "The lesson gives `s` and `t` as one cross product divided by another. Use the `.z` of "
      .. "each, and return `nil` if the divisor is nearly 0.",
    "The point is `a:at(s)`, but only if both `s` and `t` are above `-1e-9` and below `1 + 1e-9`.",
  },
}
