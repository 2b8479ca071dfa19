return {
  title = "A market from one stall",
  task = [[
    `stall` is a solid that stands on the origin. Write `market(stall, nx, ny, bay)`. It returns
    one plain list of placed copies: `nx` along x by `ny` along y, `bay` apart, with the first on
    the origin.

    They alternate like a chessboard. The one on the origin is not turned. Its neighbours along
    x and y are each given a quarter turn on the spot, anticlockwise from above.
  ]],
  call = "market(stall, nx, ny, bay)",
  example = {
    union(
      box(point(-0.15, -0.15, 0), point(0.15, 0.15, 2.8)),
      wedge(point(-1.5, -1, 2.6), point(1.5, 1, 3.4))
    ),
    3,
    2,
    4,
  },
  diagram = {
    views = "300/25 plan",
    given = function() end,
    answer = function(stalls)
      draw(stalls, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Use one loop inside another, and count `i` and `j` from 0.",
    "`(i + j) % 2` is 1 for the copies that turn, and 0 for the others.",
    "Put the rotation to the right of the translation, so that it happens first.",
  },
}
