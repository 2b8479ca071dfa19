local run = 15 * math.sqrt(3)
local zigzag = {}
for i = 0, 4 do
  zigzag[i + 1] = point(i * run, 15 - i % 2 * 15)
end

return {
  title = "Offset a path, with mitres",
  task = [[
    Write `strips(points, depth)`. The points are the corners of an open path in plan. Return a
    list with one four-cornered polygon for each side of the path, in any order.

    Each strip has that side as one edge, and reaches `depth` to its left. Neighbours meet on the
    line that halves their corner. The two ends of the path are cut square.

    The path may turn either way, or run straight on. It never doubles back.
  ]],
  call = "strips(points, depth)",
  example = { zigzag, 15 },
  forbidden = { "mitred_offset", "modules" },
  diagram = {
    given = function(points)
      draw(points)
      draw_label(points[1], "start")
    end,
    answer = function(strips)
      draw(strips, "blue fill")
    end,
  },
  hints = {
    "Find one far corner for each point of the path. Strip `i` then joins points `i` and `i + 1` "
      .. "to their far corners.",
    "At each point, take the unit directions `before` and `after`. At an end of the path, let "
      .. "both be the same, so that the turn is 0.",
    "From the point, go `depth` along `Z:cross(after)`. Then slide along `after` by "
      .. "`depth * tan(turn / 2)`, with the turn's sign.",
  },
}
