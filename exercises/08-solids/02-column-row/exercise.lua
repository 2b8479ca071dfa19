return {
  title = "A row of columns",
  task = [[
    `column` is a solid that stands on the origin. Write `colonnade(column, from, to, n)`. It
    returns a list of `n` copies, evenly spaced, with the first standing on `from` and the last on
    `to`. Both points are on the ground, and `n` is at least 2.

    Each copy stays upright, and is turned so that its own x axis points along the row,
    the way of `to - from`.
  ]],
  call = "colonnade(column, from, to, n)",
  example = {
    union(
      frustum(ORIGIN, point(0, 0, 4), 0.45, 0.3, { sides = 6 }),
      box(point(-0.9, -0.4, 4), point(0.9, 0.4, 4.4))
    ),
    point(3, 1),
    point(11, 7),
    4,
  },
  diagram = {
    views = "285/20 plan",
    given = function(column, from, to)
      draw(column, { colour = "grey", label = "column" })
      draw(from, { label = "from" })
      draw(to, { label = "to" })
    end,
    answer = function(row)
      draw(row, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "`n` columns have `n - 1` gaps between them. Find each one's foot first.",
    "Make a frame at each foot, with x along the row. Its y is `Z:cross(along)`.",
    "Insert `frame(foot, along, Z:cross(along)) * column` in your list.",
  },
}
