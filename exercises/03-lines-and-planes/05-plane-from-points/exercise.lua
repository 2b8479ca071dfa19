return {
  title = "A plane through three points",
  task = [[
    A sheet of glass rests on three posts, whose tops are the points `a`, `b` and `c`. Write
    `roof(a, b, c)`. It returns their plane, made with `plane(point, normal)`.

    The normal must point to the side from which `a`, `b`, `c` are seen to run anticlockwise.

    If the points are in one line, or two are the same, return `nil`. Treat a length under `1e-9`
    as 0.
  ]],
  call = "roof(a, b, c)",
  directed = true,
  example = { point(1, 0, 2), point(6, 1, 3), point(2, 5, 4) },
  forbidden = { "plane/3", "polygon.normal" },
  diagram = {
    views = "iso front",
    given = function(a, b, c)
      for name, top in pairs({ a = a, b = b, c = c }) do
        draw(top, { label = name })
        draw(segment(point(top.x, top.y), top), "grey thin")
      end
      draw(polygon({ a, b, c }))
    end,
    answer = function(pl, a, b, c)
      draw(pl, "blue")
      draw(2 * pl.normal, { from = a + ((b - a) + (c - a)) / 3, colour = "blue", label = "normal" })
    end,
  },
  hints = {
    "The edges from `a` to `b` and from `a` to `c` both lie in the plane. The normal is at "
      .. "right angles to both.",
    "Cross the two edges, in that order. How long is the result when the points are in one line?",
    "Let `normal = (b - a):cross(c - a)`. Return `nil` if its length is under `1e-9`, and "
      .. "otherwise the plane through `a` with that normal.",
  },
}
