return {
  title = "Name the sizes of a hall",
  task = [[
    A hall reaches `width` metres east and `depth` metres north of the origin. It has five
    columns: one at each corner, and one in the very middle.

    Draw a point for each column, and nothing else. Two are done for you.

    Keep the two `param` lines and use their names, because Monge will try other sizes.
  ]],
  inputs = { "width", "depth" },
  example = { 6, 4 },
  diagram = {
    views = "plan",
    given = function(width, depth)
      local east, north, gap = point(width, 0), point(0, depth), math.max(width, depth) / 12
      draw(polygon({ ORIGIN, east, point(width, depth), north }), "grey thin")
      draw_dimension(ORIGIN, east, { label = "width", offset = -gap * Y })
      draw_dimension(ORIGIN, north, { label = "depth", offset = -gap * X })
    end,
  },
  hints = {
    "Add three more `draw` lines. For each column, ask: how far east, and how far north?",
    "The far corner is `point(width, depth)`. The corner north of the origin is 0 east.",
    "The middle is half the width east and half the depth north. Half the width is `width / 2`.",
  },
}
