return {
  title = "One rule, two walls",
  task = [[
    Write `rampart(length, radius, height)`. It returns one list: the blocks of two walls.

    The starter has the straight wall. Add a curved one round the origin, from -90° to 90°.
    Its outer face has the given radius. It is 0.5 thick, and as high as the other.

    Lay each wall by one rule. Tile it into courses about 0.5 high. Tile the lowest course, and
    every second one after it, into blocks about 1.2 long. The courses between have blocks of
    that same size, but start and end with a half block.
  ]],
  call = "rampart(length, radius, height)",
  example = { 5, 2, 2 },
  diagram = {
    views = "310/30 plan",
    given = function()
      draw(ORIGIN)
    end,
    answer = function(blocks)
      draw(blocks, { colour = "blue", fill = true })
    end,
  },
  hints = {
    'The curved wall is a `scope("cylindrical", ...)`, with intervals of radius, angle and z.',
    '`#tile(course, "x", 1.2)` says how many whole blocks fit. The other courses need a list of '
      .. "shares for `split`.",
    'For 4 whole blocks the shares are `{ "~1", "~2", "~2", "~2", "~1" }`. Build that list in a '
      .. "loop, and give both rules to `alternate`.",
  },
}
