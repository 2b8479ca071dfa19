local COURT = polygon({
  point(0, 0), point(8, 0), point(8, 6), point(6, 6),
  point(6, 2), point(2, 2), point(2, 6), point(0, 6),
})
local DIAMOND = polygon({ point(3, 0), point(0, -3), point(-3, 0), point(0, 3) })
local STRADDLES, ODD = "(a.y > p.y) ~= (b.y > p.y)", "count % 2 == 1"

-- An answer with three gaps: the first side, which sides reach the path, and the verdict.
local COUNT = [[
  function inside(p, plot)
    local corners, count = plot.points, 0
    for i = %d, #corners do
      local a, b = corners[i - 1] or corners[#corners], corners[i]
      if %s and a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y) > p.x then count = count + 1 end
    end
    return %s
  end
]]

return {
  cases = {
    { point(4, 4), COURT, public = true },
    { point(1, 2), COURT, public = true },
    { point(-1, 6), COURT, public = true },
    { point(7, 4), COURT },
    { point(-1, 4), COURT },
    { point(9, 2), COURT },
    { point(2, 1), COURT },
    { point(0, 0), DIAMOND },
    { point(-5, 0), DIAMOND },
    { point(-2, 3), DIAMOND },
    { point(2, -3), DIAMOND },
  },
  generate = function(random)
    local count, sense, corners = random:integer(4, 9), random:pick({ 1, -1 }), {}
    local start = random:integer(0, 359)
    for i = 1, count do
      local corner = polar(random:integer(3, 10), start + sense * i * 360 / count)
      corners[i] = point(math.floor(corner.x + 0.5), math.floor(corner.y + 0.5))
    end
    local outline = polyline({ corners[count], table.unpack(corners) })
    while true do
      local p = random:point({ flat = true, whole = true, size = 6 })
      if distance(p, outline) > 0.1 then
        return { p, polygon(corners) }
      end
    end
  end,
  kinds = {
    ["p is level with a corner"] = function(p, plot)
      for _, corner in ipairs(plot.points) do
        if corner.y == p.y then
          return true
        end
      end
      return false
    end,
    ["the corners run clockwise"] = function(_, plot)
      return plot.normal.z < 0
    end,
  },
  mistakes = {
    {
      name = "a corner miscounted",
      say = "When your path goes exactly through a corner, its two sides are both counted, or "
        .. "both missed. Count a side only if just one of its ends is strictly north of p.",
      code = COUNT:format(1, "(a.y - p.y) * (b.y - p.y) <= 0 and a.y ~= b.y", ODD),
    },
    {
      name = "closing side left out",
      say = "The side from the last corner back to the first is not counted.",
      code = COUNT:format(2, STRADDLES, ODD),
    },
    {
      name = "any crossing taken for inside",
      say = "From outside, a path can go into the plot and out again. What matters is whether the "
        .. "count is odd.",
      code = COUNT:format(1, STRADDLES, "count > 0"),
    },
  },
  alternatives = {
    [[
      function inside(p, plot)
        local total, corners = 0, plot.points
        for i, a in ipairs(corners) do
          local u, v = a - p, corners[i % #corners + 1] - p
          total = total + atan2(u:cross(v).z, u:dot(v))
        end
        return math.abs(total) > 180
      end
    ]],
  },
  equivalent = {
    {
      change = "if segment(a, b):at(t).x >= p.x then",
      because = "p is never on the outline.",
    },
    {
      change = "if segment(a, b):at(t).x < p.x then",
      because = "Walking west works as well as walking east.",
    },
  },
}
