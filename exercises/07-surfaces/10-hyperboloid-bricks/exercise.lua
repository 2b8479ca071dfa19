local centre, edge = point(0, 4, 0), {}
local cell = { 1.3, 1.1, 1.25, 1.35, 1.15, 1.2 }
for i, reach in ipairs(cell) do
  local from = centre + reach * vector(cos(60 * i), 0, sin(60 * i))
  local to = centre + cell[i % 6 + 1] * vector(cos(60 * i + 60), 0, sin(60 * i + 60))
  for step = 0, 3 do
    table.insert(edge, ORIGIN + 4 * (segment(from, to):at(step / 4) - ORIGIN):unit())
  end
end

return {
  title = "Trim a hyperboloid brick",
  task = [[
    Write `rims(middle, edge, waist, flare)`. A ray from the origin through each point of the list
    `edge` meets a brick twice. Return two polygons, with corners in the order of `edge`: the
    nearer hits, then the further.

    The brick is aimed at the origin. Its waist is a circle of radius `waist` about the point
    `middle`. At a depth `h` to either side, its radius squared is `waist^2 + (flare * h)^2`.
  ]],
  call = "rims(middle, edge, waist, flare)",
  returns = 2,
  example = { centre, edge, 0.5, 1.4 },
  forbidden = { "crossings", "surface:project" },
  diagram = {
    views = "320/20 plan",
    given = function(middle, points, waist)
      draw(circle(middle, waist, middle - ORIGIN), { label = "waist" })
      draw(polygon(points), { colour = "grey", dash = "dashed", label = "cell" })
    end,
    answer = function(both)
      draw(both[1], "blue thick")
      draw(both[2], "orange thick")
    end,
  },
  hints = {
    "For each point, find the unit vector towards it, and its angle `g` from `middle - ORIGIN`.",
    "`R` is the distance from the origin to `middle`. The lesson gives `a`, `b` and `c`.",
    "Each root `t` gives the point `ORIGIN + t * direction`. The one with the minus is nearer.",
  },
}
