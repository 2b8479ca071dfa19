return {
  title = "A roof for any convex plan",
  task = [[
    A chapter house has eight walls, and they are not all the same length. Write
    `hall(corners, eave, slope)`. It returns the building as one solid.

    `corners` is a list of three or more points on the ground. They go anticlockwise, seen from
    above, round a convex plan. Each edge has a wall `eave` high, with a roof that rises inward
    from it at `slope` degrees.
  ]],
  call = "hall(corners, eave, slope)",
  example = {
    {
      point(2, 0),
      point(9, 0),
      point(11, 2),
      point(11, 5),
      point(9, 7),
      point(2, 7),
      point(0, 5),
      point(0, 2),
    },
    3,
    50,
  },
  forbidden = { "wing", "roof_solid", "roof_side" },
  diagram = {
    views = "iso plan",
    given = function(corners)
      for i = 1, 3 do
        draw(corners[i], { label = tostring(i) })
      end
    end,
  },
  hints = {
    "Make one side for each edge, and intersect them all with the ground.",
    "The edge from `corners[i]` ends at `corners[i % #corners + 1]`. Its wall faces to the right "
      .. "of it, and `side` needs that direction with length 1.",
    "For an edge from `p` to `q`, `out` is `(q - p):cross(Z):unit()`. Gather the sides with "
      .. "`table.insert`, and give `intersect` the list.",
  },
}
