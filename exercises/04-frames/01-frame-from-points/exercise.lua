return {
  title = "A frame from three points",
  task = [[
    A glass panel has corners `a`, `b` and `c`, never in one line. Write `panel_frame(a, b, c)`,
    which returns its frame.

    The origin is `a`. The x axis points at `b`. The y axis lies in the panel, square to x, on
    the same side as `c`. The frame is right-handed, and each axis has length 1.

    Work out all three axes yourself, and give them to `frame(origin, x, y, z)`.
  ]],
  call = "panel_frame(a, b, c)",
  example = { point(1, 0, 0.5), point(3, 1, 0.5), point(1.5, 2, 1.5) },
  forbidden = { "frame/3" },
  diagram = {
    views = "iso plan",
    given = function(a, b, c)
      draw(polygon({ a, b, c }), { colour = "grey", weight = "thin", fill = true })
      draw(a, { label = "a" })
      draw(b, { label = "b" })
      draw(c, { label = "c" })
    end,
    answer = function(f)
      draw(f, "thick")
    end,
  },
  hints = {
    "`b - a` and `c - a` both lie in the panel. Only the first is sure to be along an axis.",
    "Find z before y. It is square to both of those edges.",
    "z is `b - a` crossed with `c - a`, and y is z crossed with x. Give each length 1.",
  },
}
