local function script(rounds, share)
  return ([[
    function bezier_point(points, t)
      for round = 1, %s do
        for i = 1, #points - round do
          points[i] = points[i] + %s * (points[i + 1] - points[i])
        end
      end
      return points[1]
    end
  ]]):format(rounds, share)
end

local arch = { point(0, 0), point(2, 4), point(4, 0) }

return {
  cases = {
    { arch, 0.5, public = true },
    { { point(1, 1), point(5, 3) }, 0.25, when = "there are only two points", public = true },
    { arch, 0, when = "t is 0" },
    { arch, 1, when = "t is 1" },
    { { ORIGIN, ORIGIN, point(2, 3), point(5, 0) }, 0.3, when = "a control point is repeated" },
  },
  generate = function(random)
    return { random:points(random:integer(2, 7)), random:number(0, 1) }
  end,
  count = 24,
  kinds = {
    ["there are more than four points"] = function(points)
      return #points > 4
    end,
  },
  mistakes = {
    {
      name = "one round",
      say = "Your point is on the first leg. Repeat the round until only one point is left.",
      code = script("1", "t"),
    },
    {
      name = "backwards",
      say = "Your curve runs backwards. At t = 0 the point should be the first control point.",
      code = script("#points - 1", "(1 - t)"),
    },
    {
      name = "always three rounds",
      say = "Three rounds are enough for four points, but a longer list needs more.",
      code = script("3", "t"),
    },
  },
  alternatives = {
    script("#points - 1", "t"),
    [[
      function bezier_point(points, t)
        local n, ways, sum = #points - 1, 1, ORIGIN
        for i = 0, n do
          sum = sum + ways * t ^ i * (1 - t) ^ (n - i) * (points[i + 1] - ORIGIN)
          ways = ways * (n - i) / (i + 1)
        end
        return sum
      end
    ]],
  },
}
