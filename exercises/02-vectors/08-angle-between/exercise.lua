return {
  title = "Measure a corner",
  task = [[
    Two rails meet at the point `corner`. One runs to `a` and the other to `b`, and neither has
    length 0.

    Write `corner_angle(corner, a, b)`. It returns the angle between the rails, in degrees from 0
    to 180. The drawing swings an arc by your angle, from the first rail.
  ]],
  call = "corner_angle(corner, a, b)",
  example = { point(2, 1), point(8, 2), point(4, 5) },
  forbidden = { "angle" },
  -- Near 0 and 180 degrees, acos turns the last digit of a cosine into a millionth of a degree.
  tolerance = { absolute = 1e-5 },
  diagram = {
    given = function(corner, a, b)
      draw({ segment(corner, a), segment(corner, b) })
      draw(corner, { label = "corner" })
      draw(a, { label = "a" })
      draw(b, { label = "b" })
    end,
    answer = function(angle, corner, a, b)
      local u, v = (a - corner):unit(), (b - corner):unit()
      local across = v - v:project(u)
      if across:length() < 1e-6 then
        across = math.abs(u.z) < 0.9 and Z:cross(u) or X:cross(u)
      end
      local radius, arc = 0.6 * math.min(distance(corner, a), distance(corner, b)), {}
      for i = 0, 24 do
        local turn = angle * i / 24
        arc[i + 1] = corner + radius * (cos(turn) * u + sin(turn) * across:unit())
      end
      draw(segment(corner, arc[#arc]), "blue")
      if angle ~= 0 then
        draw(polyline(arc), "blue thick")
      end
    end,
  },
  hints = {
    "First make two vectors, one along each rail. Both must point away from `corner`.",
    "The dot product of two **unit** vectors is the cosine of the angle between them.",
    "Use `:unit()` on each vector, take their `:dot`, and give the result to `acos`.",
  },
}
