return {
  title = "Measure a cable",
  task = [[
    A straight cable runs from the point `p` to the point `q`. Write `cable_length(p, q)`, which
    returns its length as a number. It is 0 if they are the same point.

    Work it out from x, y and z. The drawing lays a cable of your length from `p` towards `q`.
  ]],
  call = "cable_length(p, q)",
  example = { point(1, 1, 0), point(7, 4, 2) },
  forbidden = { "length", "distance" },
  diagram = {
    views = "plan front",
    given = function(p, q)
      local east, under = point(q.x, p.y, p.z), point(q.x, q.y, p.z)
      draw({ segment(p, east), segment(east, under), segment(under, q) }, "grey dashed")
      draw(p, { label = "p" })
      draw(q, { label = "q" })
    end,
    answer = function(length, p, q)
      local along = p == q and X or (q - p):unit()
      draw(length * along, { from = p, colour = "blue", weight = "thick" })
    end,
  },
  hints = {
    "Start with the vector from `p` to `q`. Its `.x`, `.y` and `.z` are the three dashed lines.",
    "Square each of the three, add them up, and take the square root of the total.",
    "With `local v = q - p`, the sum inside `math.sqrt( )` starts `v.x ^ 2 + `.",
  },
}
