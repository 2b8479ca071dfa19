return {
  title = "Which side of the line?",
  task = [[
    You walk along a boundary `l` the way of `l.direction`. A tree stands at the point `p`. Write
    `side(l, p)`. It returns one of three words: `"left"`, `"right"`, or `"on"` if the tree is on
    the line.

    Everything lies in plan, seen from above. Allow for rounding: if the number that tells you the
    side is nearer to 0 than `1e-9`, the tree is on the line.
  ]],
  call = "side(l, p)",
  example = { line(point(1, 1), vector(4, 1)), point(3, 4) },
  forbidden = { "distance", "closest", "intersect", "crossings" },
  diagram = {
    views = "plan",
    given = function(l, p)
      draw(l, "grey thin")
      draw(l.direction, { from = l.origin, label = "l" })
      draw(p, { label = "p" })
    end,
    answer = function(word, l)
      local left, middle = Z:cross(l.direction:unit()), l:at(0.5)
      local arrows = { left = left, right = -left, on = 0 * left }
      draw(arrows[word], { from = middle, colour = "blue", weight = "thick", label = word })
    end,
  },
  hints = {
    "Make the vector from `l.origin` to `p`. Do you turn left or right from `l.direction` to "
      .. "face along it?",
    "The cross product of two vectors in plan points up for a left turn and down for a right "
      .. "turn. Its `.z` is the number to test.",
    "Take `l.direction:cross(p - l.origin).z`. First ask whether its `math.abs` is under "
      .. "`1e-9`, and only then whether it is positive.",
  },
}
