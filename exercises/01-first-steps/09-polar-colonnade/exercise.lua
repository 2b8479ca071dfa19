return {
  title = "Ring a temple with columns",
  task = [[
    Write `colonnade(n, radius, height)`. It **returns** a list of the points at the tops of `n`
    columns, each once and in any order. `n` is 3 or more.

    The columns are evenly spaced, `radius` from the origin, with their tops at z = `height`. The
    way in is along the positive x axis, which must pass **halfway between** two columns.
  ]],
  call = "colonnade(n, radius, height)",
  example = { 8, 4, 3 },
  diagram = {
    views = "plan 20/25",
    given = function(_, radius)
      draw(circle(ORIGIN, radius), "grey")
      draw(-0.7 * radius * X, { from = point(1.4 * radius, 0), label = "way in" })
    end,
    answer = function(tops)
      for _, top in ipairs(tops) do
        draw(top, "blue thick")
        draw(segment(point(top.x, top.y), top), "blue")
      end
    end,
  },
  hints = {
    "Fill a list in a loop. `cylindrical(radius, angle, height)` is the top of one column.",
    "The step from one column to the next is `360 / n` degrees. The first is half a step round.",
    "The columns are at 0.5, 1.5, 2.5 steps, and so on. For column `i` that is `i - 0.5` steps.",
  },
}
