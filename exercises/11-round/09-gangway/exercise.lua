return {
  title = "A covered gangway",
  task = [[
    Write `gangway(points, radius)`. The points are a level route, in order. Return one list,
    with a roof and a deck for each leg.

    The roof is a half barrel whose axis is the leg. It has that outer radius, and is 0.15 thick.
    The deck is as wide as the roof, and 0.3 thick, with its top at the level of the route.

    Where two legs meet, both end on the upright plane that bisects the corner. The route's two
    ends are cut square. It never turns by more than 90°.
  ]],
  call = "gangway(points, radius)",
  example = { { ORIGIN, point(7, 0), point(9, 3), point(14, 3) }, 1.2 },
  diagram = {
    views = "215/30 plan",
    given = function(points)
      draw(points)
      draw(polyline(points), "grey centre thin")
    end,
    answer = function(parts)
      draw(parts, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Make each leg too long, by the radius at both ends. Then trim it with a plane at each end.",
    "A corner's plane is square to the sum of the unit directions in and out. At an end of the "
      .. "route there is only one direction.",
    "With `n` as that sum, `frame(corner, n, Z)` has its x through the plane. A leg is within "
      .. "`x = { 0, math.huge }` at its start, and within `x = { -math.huge, 0 }` at its end.",
  },
}
