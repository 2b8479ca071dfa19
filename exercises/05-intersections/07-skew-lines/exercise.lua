return {
  title = "Bridge two skew lines",
  task = [[
    Two cables follow the lines `k` and `l`. They are skew: they are not parallel, and they do not
    meet.

    Write `bridge(k, l)`. It returns the shortest segment that joins them. The segment must start
    on `k` and end on `l`.

    The lines are endless, and their directions can have any length but 0.
  ]],
  call = "bridge(k, l)",
  directed = true,
  example = { line(point(0, 1, 1), vector(2, 0.5, 0)), line(point(5, 0, 4), vector(-2, 2, 0.5)) },
  forbidden = { "closest" },
  diagram = {
    views = "-75/25 plan",
    given = function(k, l)
      draw({ k, l })
      draw(k.origin, { label = "k" })
      draw(l.origin, { label = "l" })
    end,
    answer = function(strut)
      draw(strut.to - strut.from, { from = strut.from, colour = "blue", weight = "thick" })
      draw(strut.from, { colour = "blue", label = "from" })
      draw_label(strut.to, "to", "blue")
    end,
  },
  hints = {
    "The bridge is at right angles to both lines, so a cross product gives its direction.",
    "Picture the plane that holds `l` and the bridge. The line `k` pierces it exactly where "
      .. "the bridge starts. The end is the foot of that point on `l`.",
    "With `n` the cross product of the two directions, that plane goes through `l.origin` "
      .. "and has the normal `l.direction:cross(n)`.",
  },
}
