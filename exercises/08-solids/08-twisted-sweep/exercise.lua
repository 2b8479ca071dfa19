return {
  title = "A twisted iron bar",
  task = [[
    Write `bar(path, width, depth, pitch)`. Use `sweep` to return a solid bar whose centre line is
    the curve `path`. The path's `t` starts at 0, and it does not start upright.

    Across the start, the bar is a rectangle of `width` by `depth`, with its width level. It then
    twists evenly, in the direction of a positive `twist`, by one full turn for every `pitch` of
    the path's length.
  ]],
  call = "bar(path, width, depth, pitch)",
  example = { arc(point(0, 0, 1), point(3, 0, 1.6), point(6, 0, 1)), 1.2, 0.5, 15 },
  -- A sweep along straight pieces ends a little out of square with the curve.
  tolerance = { absolute = 0.005 },
  diagram = {
    views = "290/20 plan",
    given = function(path)
      draw(path:at(0), { label = "start" })
    end,
    answer = function(iron)
      draw(iron, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Draw the rectangle round the origin, with its width along y and its depth along z.",
    "Place it with `path:steady_frame(0)`, and sweep it with the option `twist`.",
    "There are `path:length() / pitch` turns, of 360 degrees each.",
  },
}
