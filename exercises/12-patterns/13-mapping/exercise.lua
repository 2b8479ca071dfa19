return {
  title = "Fit a function to a roof",
  task = [[
    Write `profile(f, low, high, base, rise)`. Take the value of the function `f` at 13 evenly
    spaced numbers, from `low` to `high`.

    Return 13 points in order, evenly spaced from `base.from` to `base.to`, each raised by its
    value. Map the values so that the least of the 13 raises its point by 0, and the greatest by
    `rise`. If all are equal, raise none.

    A case shows `f` as a name, such as `"wave"`. You receive the function itself.
  ]],
  call = "profile(f, low, high, base, rise)",
  probe = [[
    function(profile, name, ...)
      local functions = {
        wave = sin,
        bowl = function(x) return x * x + 1 end,
        dip = function(x) return -1 - 4 / (1 + x * x) end,
        level = function() return 2 end,
      }
      return profile(functions[name], ...)
    end
  ]],
  example = { "wave", 0, 360, segment(point(0, 0, 3), point(18, 0, 3)), 4 },
  ordered = true,
  diagram = {
    views = "front",
    given = function(_, _, _, base, rise)
      draw(base, { label = "base" })
      draw(translation(Z * rise) * base, "grey dashed")
      draw_dimension(base.to, base.to + Z * rise, { offset = X, label = "rise" })
    end,
    answer = function(points)
      draw(points, "blue")
      draw(polyline(points), "blue")
    end,
  },
  hints = {
    "There are two mappings: from a point's number to an input of `f`, and from a value to a "
      .. "height.",
    "Collect all 13 values first. Only then do you know the least and the greatest.",
    "Each height is `remap(value, least, greatest, 0, rise)`, unless least and greatest are equal.",
  },
}
