return {
  title = "Set out a point along a line",
  task = [[
    A kerb follows the line `l`. Write `bollard(l, d)`. It returns the point on the kerb that is
    `d` metres from `l.origin`.

    A positive `d` goes the way of `l.direction`, and a negative `d` goes the other way. The
    direction can have any length but 0.
  ]],
  call = "bollard(l, d)",
  example = { line(point(1, 1), vector(2, 1)), 5 },
  diagram = {
    views = "plan",
    given = function(l)
      draw(l, "grey thin")
      draw(l.origin, { label = "l.origin" })
      draw(l.direction, { from = l.origin, label = "l.direction" })
    end,
    answer = function(p, l)
      draw(p, { colour = "blue", weight = "thick", label = "bollard" })
      if p ~= l.origin then
        draw_dimension(l.origin, p, { offset = Z:cross(l.direction:unit()) * -0.8 })
      end
    end,
  },
  hints = {
    "`l:at(t)` counts in steps of `l.direction`, not in metres. How long is one step?",
    "If each step is 2 m long, then 6 m is 3 steps. How many steps make `d` metres?",
    "Divide `d` by the length of `l.direction`, and give the result to `l:at`.",
  },
}
