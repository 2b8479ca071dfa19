return {
  title = "Trim a panel to the roof",
  task = [[
    A wall panel must be trimmed to fit under the plane `roof`. `panel` is a flat polygon with no
    notches, and it does not lie in that plane.

    Write `clip(panel, roof)`. It returns, as a polygon, the part of the panel behind the plane:
    the side that `roof.normal` points away from.

    A corner within `1e-9` of the plane is on it. If nothing is left, or only a corner or an edge,
    return `nil`.
  ]],
  call = "clip(panel, roof)",
  example = {
    polygon({ point(0, 1, 0), point(6, 1, 0), point(6, 1, 4), point(0, 1, 4) }),
    plane(point(3, 1, 3.5), vector(1, 0, 2)),
  },
  forbidden = { "intersect", "crossings" },
  diagram = {
    views = "front iso",
    given = function(panel, roof)
      draw(panel, { colour = "grey", label = "panel" })
      draw(roof, { label = "roof" })
      draw(roof.normal, { from = roof.origin, label = "normal" })
    end,
    answer = function(kept)
      draw(kept, { colour = "blue", weight = "thick", fill = true })
    end,
  },
  hints = {
    "Go round the sides, building a new list of corners. For each side, look at the signed "
      .. "distances of its two ends.",
    "If the ends are on opposite sides of the plane, add the point where the side crosses. "
      .. "Then add the far end, unless it is in front of the plane.",
    "With heights `from` and `to`, the side crosses when `from * to < 0`, at `t = from / "
      .. "(from - to)`. Fewer than three corners at the end means `nil`.",
  },
}
