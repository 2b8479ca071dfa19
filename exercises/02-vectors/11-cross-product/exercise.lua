return {
  title = "Find which way a pane faces",
  task = [[
    A pane has the corners `a`, `b` and `c`, which are not in line. Write `facing(a, b, c)`. It
    returns the **unit** vector at right angles to the pane.

    It points to the side from which `a`, `b`, `c` run anticlockwise. Work out the cross product
    yourself, from x, y and z.
  ]],
  call = "facing(a, b, c)",
  example = { point(0, 0, 0.5), point(2, 0, 0), point(1, 2, 1) },
  forbidden = { "cross", "normal", "frame" },
  diagram = {
    views = "front iso",
    given = function(a, b, c)
      draw(polygon({ a, b, c }), { fill = true })
      draw(a, { label = "a" })
      draw(b, { label = "b" })
      draw(c, { label = "c" })
    end,
    answer = function(normal, a, b, c)
      draw(normal, { from = a + ((b - a) + (c - a)) / 3, colour = "blue", weight = "thick" })
    end,
  },
  hints = {
    "`u` and `v` both lie in the pane, so their cross product is at right angles to it.",
    "The x of the product is `u.y * v.z - u.z * v.y`. Move each letter on for y, and again for z.",
    "Put the three numbers into `vector(x, y, z)`, and make it 1 long with `:unit()`.",
  },
}
