return {
  title = "Throw a motif on a wall",
  task = [[
    Write `cast(corners, lamp, wall)`. A ray leaves the point `lamp` through each point in the
    list `corners`. Return the list of points where those rays meet the plane `wall`, in the same
    order.

    Leave out a corner whose ray runs parallel to the wall or away from it. The list may be empty.

    The lamp is never on the wall or at a corner.
  ]],
  call = "cast(corners, lamp, wall)",
  example = {
    { point(-1, 3, 1), point(1, 3, 1), point(1, 3, 2), point(0, 3, 3), point(-1, 3, 2) },
    point(0, 0, 1),
    plane(point(0, 7, 0), vector(0.3, -1, 0)),
  },
  ordered = true,
  forbidden = { "intersect", "crossings" },
  diagram = {
    views = "-20/25 plan",
    given = function(corners, lamp, wall)
      draw(lamp, { colour = "orange", label = "lamp" })
      draw(#corners > 2 and polygon(corners) or corners)
      draw(wall, { colour = "grey", label = "wall" })
    end,
    answer = function(spots, _, lamp)
      draw(#spots > 2 and polygon(spots) or spots, "blue thick")
      for _, spot in ipairs(spots) do
        draw(segment(lamp, spot), "orange thin")
      end
    end,
  },
  hints = {
    "Each ray has its own direction, `corner - lamp`. Its points are `lamp + t * direction`.",
    "The gap to close is `(wall.origin - lamp):dot(wall.normal)`. One step closes "
      .. "`direction:dot(wall.normal)` of it.",
    "Skip a ray whose step closes next to nothing. Otherwise `t` is the gap over the step, and it "
      .. "must be positive.",
  },
}
