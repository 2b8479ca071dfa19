local function script(order, share)
  return ([[
    function spline_point(p, degree, knots, t)
      local k = degree + 1
      while k < #p and knots[k + 1] < t do k = k + 1 end
      for r = 1, degree do
        for i = %s do p[i] = p[i - 1] + %s * (p[i] - p[i - 1]) end
      end
      return p[k]
    end
  ]]):format(order, share)
end

local DOWN = "k, k - degree + r, -1"
local SHARE = "(t - knots[i]) / (knots[i + degree + 1 - r] - knots[i])"
local four = { point(0, 0), point(1, 2), point(3, 2), point(4, 0) }
local five = { point(0, 0), point(1, 2), point(3, 3), point(4, 0), point(7, 1) }
local even = { 0, 0, 0, 1, 2, 2, 2 }

return {
  cases = {
    { four, 2, even, 0.5, public = true },
    { four, 1, { 0, 0, 1, 3, 4, 4 }, 1.5, when = "the degree is 1", public = true },
    { four, 2, even, 0, when = "t is the first knot" },
    { four, 2, even, 1, when = "t is an inner knot" },
    { four, 2, even, 2, when = "t is the last knot", public = true },
    { four, 3, { 0, 0, 0, 0, 1, 1, 1, 1 }, 0.3, when = "there is only one span" },
    { five, 2, { 0, 0, 0, 1, 1, 2, 2, 2 }, 1, when = "an inner knot is repeated" },
  },
  generate = function(random)
    local degree, spans, first = random:integer(1, 4), random:integer(1, 4), random:integer(-2, 2)
    local knots, knot = {}, first
    for i = 1, 2 * degree + spans + 1 do
      if i > degree + 1 and i <= degree + spans + 1 then
        knot = knot + random:integer(1, 3)
      end
      knots[i] = knot
    end
    return { random:points(degree + spans), degree, knots, random:number(first, knot) }
  end,
  count = 24,
  kinds = {
    ["the degree is 1"] = function(_, degree)
      return degree == 1
    end,
  },
  mistakes = {
    {
      name = "t as the share",
      say = "You go t of the way along each leg, as on a Bézier curve. Here each leg's share "
        .. "depends on where t lies between two knots.",
      code = script(DOWN, "t"),
    },
    {
      name = "same knots every round",
      say = "Your first round is right. In each later one, the high knot must come one place "
        .. "nearer to the low one.",
      code = script(DOWN, "(t - knots[i]) / (knots[i + degree] - knots[i])"),
    },
    {
      name = "points overwritten too soon",
      say = "You replace a point while the next leg still needs it. Put each round's points in "
        .. "a new table.",
      code = script("k - degree + r, k", SHARE),
    },
  },
  alternatives = {
    script(DOWN, SHARE),
    [[
      function spline_point(points, degree, knots, t)
        if t >= knots[#knots] then return points[#points] end
        local function pull(i, p)
          if p == 0 then return knots[i] <= t and t < knots[i + 1] and 1 or 0 end
          local rising, falling = knots[i + p] - knots[i], knots[i + p + 1] - knots[i + 1]
          return (rising > 0 and (t - knots[i]) / rising * pull(i, p - 1) or 0)
            + (falling > 0 and (knots[i + p + 1] - t) / falling * pull(i + 1, p - 1) or 0)
        end
        local sum = ORIGIN
        for i, p in ipairs(points) do sum = sum + pull(i, degree) * (p - ORIGIN) end
        return sum
      end
    ]],
  },
}
