return {
  title = "The nearest point of a wall",
  task = [[
    A wall is the segment `s`, and you stand at the point `p`. Write `nearest(p, s)`. It returns
    two values: first the point of the wall that is nearest to you, then your distance from that
    point.

    The wall stops at `s.from` and `s.to`. These may be the same point, and then that point is the
    nearest.
  ]],
  call = "nearest(p, s)",
  returns = 2,
  example = { point(8, 5), segment(point(1, 1), point(6, 2)) },
  forbidden = { "closest", "intersect", "crossings" },
  diagram = {
    views = "plan",
    given = function(p, s)
      draw(s, { label = "s", weight = "thick" })
      draw(p, { label = "p" })
    end,
    answer = function(result, p)
      draw(result[1], { colour = "blue", weight = "thick", label = "nearest" })
      draw(segment(p, result[1]), "blue dashed")
      if result[2] > 0 then
        draw(circle(p, result[2]), "sky thin")
      end
    end,
  },
  hints = {
    "Find `t` for the foot, as if the wall were endless. Which values of `t` are really on "
      .. "the wall?",
    "Hold `t` between 0 and 1 with `math.min` and `math.max`. A wall of no length needs an "
      .. "`if` of its own, before you divide.",
    "With `v = s.to - s.from`, `t` is `(p - s.from):dot(v) / v:dot(v)`. Clamp it, let `q = "
      .. "s:at(t)`, and return `q` and the length of `p - q`.",
  },
}
