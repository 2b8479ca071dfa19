return {
  title = "Measure the glass",
  task = [[
    Write `glass_area(a, b, c)`. It returns the area of the triangular pane with those corners,
    which may lean any way in space.

    The corners are three different points. If they are in line, the area is 0. The drawing shows
    a rectangle of your area, standing on the edge from `a` to `b`.
  ]],
  call = "glass_area(a, b, c)",
  example = { point(1, 1), point(7, 2), point(3, 6) },
  forbidden = { "area" },
  diagram = {
    given = function(a, b, c)
      draw({ segment(a, b), segment(b, c), segment(c, a) })
      draw(a, { label = "a" })
      draw(b, { label = "b" })
      draw(c, { label = "c" })
    end,
    answer = function(area, a, b, c)
      local base = b - a
      local across = (c - a) - (c - a):project(base)
      if across:length() < 1e-9 then
        across = math.abs(base:unit().z) < 0.9 and Z:cross(base) or X:cross(base)
      end
      local up = across:unit() * area / base:length()
      draw(polygon({ a, b, b + up, a + up }), { colour = "blue", weight = "thick", fill = true })
    end,
  },
  hints = {
    "Make two edges that start at the same corner. What does their cross product measure?",
    "The length of `u:cross(v)` is the area of a parallelogram. How much of it is the triangle?",
    "A diagonal cuts the parallelogram into two equal triangles, so halve that length.",
  },
}
