return {
  title = "A timber between two points",
  task = [[
    Write `rod(p, q, width, depth)`. It returns a solid timber whose centre line runs from `p` to
    `q`. Its ends are cut square, and are rectangles of `width` by `depth`.

    The edges that are `width` long are level. If the timber is upright, they run along the
    world's y axis. `p` and `q` always differ.
  ]],
  call = "rod(p, q, width, depth)",
  example = { point(1, 1, 1), point(6, 4, 4), 0.6, 1.2 },
  forbidden = { "sweep" },
  diagram = {
    views = "300/20 plan",
    given = function(p, q)
      draw(p, { label = "p" })
      draw(q, { label = "q" })
    end,
    answer = function(timber)
      draw(timber, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Make a box along the x axis, as long as the timber, with the axis through its middle.",
    "Place it by a frame at `p`. Its x is `q - p`, and its y must be level.",
    "y is `Z:cross(q - p)`. If that has almost no length, use `Y`.",
  },
}
