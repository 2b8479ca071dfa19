return {
  title = "Does the sunbeam hit the panel?",
  task = [[
    A sunbeam is the ray `r`, and a panel is the triangle with corners `a`, `b` and `c`. Write
    `hit(r, a, b, c)`. It returns the point where the ray strikes the panel, from either side, or
    `nil` if it misses.

    Edges and corners count as hits, and so does a ray that starts on the panel. A ray parallel to
    the panel always gives `nil`. The corners are never in line. Allow `1e-9` for rounding.
  ]],
  call = "hit(r, a, b, c)",
  example = {
    ray(point(0, 2, 5), vector(1, 0, -1.5)),
    point(0, 0, 1),
    point(6, 1, 1),
    point(1, 5, 3),
  },
  forbidden = { "intersect", "crossings", "closest", "distance" },
  diagram = {
    views = "iso front",
    given = function(r, a, b, c)
      draw(polygon({ a, b, c }), { fill = true })
      draw_label(a, "a")
      draw_label(b, "b")
      draw_label(c, "c")
      draw(r, "orange")
      draw(r.origin, { colour = "orange", label = "r" })
    end,
    answer = function(p)
      draw(p, { colour = "blue", weight = "thick", label = "hit" })
    end,
  },
  hints = {
    "Find where the ray's line meets the triangle's plane. Give up if it is parallel, or if "
      .. "`t` is negative. Then ask whether the point is inside.",
    "Walk round from `a` to `b` to `c` and back. A point inside is never to the right of an "
      .. "edge, seen from the side of `normal = (b - a):cross(c - a)`.",
    "The point `p` is outside the edge from `a` to `b` if `(b - a):cross(p - a):dot(normal)` "
      .. "is below `-1e-9`. Test all three edges, each in its own direction.",
  },
}
