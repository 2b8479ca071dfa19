return {
  title = "Does the beam lie in the roof?",
  task = [[
    A beam follows the line `l`, and a roof is the plane `pl`. Both are endless. Write
    `relation(l, pl)`. It returns one word:

    - `"in"` if the line lies in the plane;
    - `"parallel"` if they never meet;
    - `"crosses"` if they share one point.

    Treat a number nearer to 0 than `1e-9` as 0.
  ]],
  call = "relation(l, pl)",
  example = { line(point(1, 3, 1), vector(2, 3, 1)), plane(point(0, 1, 0), vector(1, -1, 1)) },
  forbidden = { "intersect", "crossings", "closest", "distance" },
  diagram = {
    views = "20/25 45/0",
    given = function(l, pl)
      draw(pl, { label = "pl" })
      draw(l, { label = "l" })
      draw(pl.normal, { from = pl.origin, label = "normal" })
    end,
    answer = function(word, l, pl)
      local p, along, n = l.origin, l.direction:unit(), pl.normal
      local signs = {
        ["in"] = segment(p - 2 * along, p + 2 * along),
        parallel = { segment(p + n, p + n + along), segment(p - n, p - n + along) },
        crosses = circle(p, 0.5, n),
      }
      draw(signs[word], "blue thick")
      draw_label(p, word, "blue")
    end,
  },
  hints = {
    "There are two questions. Does the line climb towards or away from the plane? If not, is "
      .. "it on the plane already?",
    "The direction dotted with the normal answers the first. The signed distance of "
      .. "`l.origin` answers the second. Either can be negative.",
    "If `math.abs` of that dot product is over `1e-9`, the line crosses. Otherwise test "
      .. "`math.abs` of the signed distance to choose between the other two words.",
  },
}
