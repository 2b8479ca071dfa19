return {
  title = "A rod through a globe",
  task = [[
    A rod follows the endless line `l` through the sphere `globe`. Write `pierce(l, globe)`. It
    returns a list of the points where the line meets the skin:

    - two if it goes through, in the order of `l.direction`: the way in, then the way out;
    - one if it only touches, to within `1e-9`;
    - none, the empty list `{}`, if it misses.
  ]],
  call = "pierce(l, globe)",
  ordered = true,
  example = { line(point(-1, 2, 3), vector(2, 0, 0.5)), sphere(point(4, 2, 3), 2.5) },
  forbidden = { "crossings", "intersect" },
  diagram = {
    views = "front iso",
    given = function(l, globe)
      draw(globe, { label = "globe" })
      draw(globe.centre)
      draw(l, "grey thin")
      draw(l.direction, { from = l.origin, label = "l" })
    end,
    answer = function(points)
      for i, p in ipairs(points) do
        draw(p, { colour = "blue", weight = "thick", label = tostring(i) })
      end
    end,
  },
  hints = {
    "Find the foot of `globe.centre` on the line. Its distance from the centre, against "
      .. "`globe.radius`, says how many points there are.",
    "The centre, the foot and a piercing point make a right-angled triangle, whose longest "
      .. "side is the radius.",
    "Each point is `math.sqrt(radius^2 - gap^2)` metres from the foot. Go that far back "
      .. "along the unit direction, then that far forward.",
  },
}
