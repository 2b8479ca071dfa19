return {
  title = "Set out a row of posts",
  task = [[
    Write `posts(n, gap)`, which **draws** a point for each of `n` fence posts, and nothing else.

    The first post is at the origin. The rest follow it east along the x axis, `gap` apart. `n` is
    1 or more.
  ]],
  call = "posts(n, gap)",
  draws = true,
  example = { 5, 2 },
  diagram = {
    views = "plan",
    given = function(n, gap)
      local west, east, side = point(-gap, 0), point(n * gap, 0), gap * Y
      draw({ segment(west + side, east + side), segment(west - side, east - side) }, "grey thin")
      draw_label(ORIGIN, "origin")
      draw_dimension(ORIGIN, point(gap, 0), { label = "gap", offset = -0.4 * side })
    end,
  },
  hints = {
    "Put one `draw` line inside a `for` loop that runs `n` times.",
    "Post 1 is no gaps from the origin, post 2 is one gap, and post 3 is two. What about post `i`?",
    "With `for i = 1, n do`, the post's x is `(i - 1) * gap`. Its y is 0.",
  },
}
