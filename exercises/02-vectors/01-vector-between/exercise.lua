return {
  title = "Stay a mast",
  task = [[
    Cables run from the `top` of a mast to each point in the list `anchors`.

    Write `stays(top, anchors)`. It returns a list of vectors, in the same order as the anchors.
    Each is the move **from** the top **to** that anchor. No anchors give an empty list.
  ]],
  call = "stays(top, anchors)",
  example = { point(1, 1, 5), { point(5, 2), point(-2, 4), point(-1, -3) } },
  ordered = true,
  diagram = {
    views = "plan front",
    given = function(top, anchors)
      draw(segment(point(top.x, top.y), top), "thick")
      draw(top, { label = "top" })
      for i, anchor in ipairs(anchors) do
        draw(anchor, { label = tostring(i) })
      end
    end,
    answer = function(moves, top)
      draw(moves, { from = top, colour = "blue" })
    end,
  },
  hints = {
    "Visit each anchor with `ipairs`, and add one vector to the list for it.",
    "One point minus another is a vector. Which of the two is the end of the move?",
    "Inside the loop, insert `anchor - top` into `moves`.",
  },
}
