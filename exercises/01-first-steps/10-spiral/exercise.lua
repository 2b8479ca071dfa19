return {
  title = "Wind a spiral stair",
  task = [[
    Write `spiral(steps, radius, turn, rise)`. It **returns** a list of points up the outer edge of
    a stair, in order from the bottom.

    The first is on the ground at `point(radius, 0, 0)`. Each step goes `turn` degrees
    anticlockwise round the z axis and `rise` higher, and adds a point. So there are `steps + 1`
    points. A negative `turn` goes clockwise.
  ]],
  call = "spiral(steps, radius, turn, rise)",
  example = { 14, 2, 22.5, 0.25 },
  ordered = true,
  diagram = {
    views = "plan iso",
    given = function(steps, radius, _, rise)
      draw(circle(ORIGIN, radius), "grey thin")
      draw(segment(ORIGIN, point(0, 0, steps * rise)), "thick")
      draw(point(radius, 0), { label = "start" })
    end,
    answer = function(points)
      draw(points, "blue")
      for i, p in ipairs(points) do
        draw(segment(point(0, 0, p.z), p), "blue thin")
        if i > 1 then
          draw(segment(points[i - 1], p), "blue thick")
        end
      end
    end,
  },
  hints = {
    "This is like the colonnade, but now the height grows with the count, as the angle does.",
    "After `i` steps, how far have you turned, and how high are you? At the start, `i` is 0.",
    "Loop from 0 to `steps`. Each point is `cylindrical`, with the angle `i * turn`.",
  },
}
