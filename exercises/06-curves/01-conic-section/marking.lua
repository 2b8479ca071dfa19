local function hillside(slope, heading)
  return plane(ORIGIN, cylindrical(sin(slope), heading, cos(slope)) - ORIGIN)
end

local function script(changes)
  return ([[
    function pool(lamp, spread, ground)
      local spots, side, slope = {}, %s, ground.normal:angle(Z)
      for heading = 0, %d, 15 do
        local direction = rotation(Z, heading) * (%s)
        spots[#spots + 1] = intersect(%s(lamp, direction), ground)
      end
      if %s then return spots, "parabola" end
      return spots, %s and "ellipse" or "hyperbola"
    end
  ]]):format(
    changes.side or "90 - spread",
    changes.last or 345,
    changes.direction or "tan(spread) * X - Z",
    changes.beam or "ray",
    changes.equal or "math.abs(slope - side) < 1e-6",
    changes.closed or "slope < side"
  )
end

return {
  cases = {
    { point(1, 2, 3), 45, hillside(0, 0), when = "the ground is level", public = true },
    { point(0, 0, 2), 45, plane(ORIGIN, X + Z), when = "the curve is a parabola", public = true },
    { point(0, 0, 2), 50, hillside(70, 90), when = "the curve is a hyperbola", public = true },
    { point(0, 0, 3), 30, hillside(60, 180), when = "the curve is a parabola" },
    { point(0, 0, 3), 20, hillside(70, 0), when = "the curve is a parabola" },
    { point(0, 0, 3), 35, hillside(55, 45), when = "the curve is a parabola" },
    { point(0, 0, 2), 45, hillside(45, 7.5), when = "the curve is a parabola" },
    { point(0, 0, 1), 30, hillside(59.95, 0), when = "the curve is a long ellipse" },
    { point(0, 0, 1), 30, hillside(60.05, 0), when = "the curve is a hyperbola" },
  },
  generate = function(random)
    local spread, slope = 10 * random:integer(2, 6), 10 * random:integer(0, 7)
    local lamp, heading = random:point(), 15 * random:integer(0, 23)
    local below = lamp - random:number(2, 6) * Z
    return { lamp, spread, plane(below, hillside(slope, heading).normal) }
  end,
  count = 16,
  kinds = {
    ["the curve is a hyperbola"] = function(_, spread, ground)
      return ground.normal:angle(Z) + spread > 90.01
    end,
  },
  mistakes = {
    {
      name = "lines for rays",
      say = "Some of your points are behind the lamp. A line runs both ways, but light does not.",
      code = script({ beam = "line" }),
    },
    {
      name = "slope compared with the spread",
      say = "The points are right, but not the name. The spread is measured from the vertical, "
        .. "and the ground's slope from the level. Measure both from the same one.",
      code = script({ side = "spread" }),
    },
    {
      name = "spread from the level",
      say = "Your rays are spread degrees below level. They should be that far from straight down.",
      code = script({ direction = "cos(spread) * X - sin(spread) * Z" }),
    },
    {
      name = "first ray twice",
      say = "One point comes twice, because 0° and 360° are the same heading.",
      code = script({ last = 360 }),
    },
    {
      name = "slopes compared exactly",
      say = "You miss a parabola. Rounding leaves the two slopes a hair apart, so test whether "
        .. "their difference is tiny, and not whether they are ==.",
      code = script({ equal = "slope == side" }),
    },
    {
      name = "named by counting rays",
      say = "The number of rays that land cannot name the curve, since there is light between "
        .. "them too. Compare the ground's slope with the cone's.",
      code = script({ equal = "#spots == 23", closed = "#spots == 24" }),
    },
  },
  alternatives = {
    script({}),
    [[
      function pool(lamp, spread, ground)
        local spots, n = {}, ground.normal
        for i = 24, 1, -1 do
          local d = vector(cos(15 * i), sin(15 * i), -1 / tan(spread))
          if d:dot(n) < -1e-12 then
            table.insert(spots, lamp + d * (ground.origin - lamp):dot(n) / d:dot(n))
          end
        end
        local lean = n:unit().z - sin(spread)
        if lean > 1e-12 then return spots, "ellipse" end
        return spots, lean < -1e-12 and "hyperbola" or "parabola"
      end
    ]],
  },
  equivalent = {
    { change = "for heading = 0, 346, 15 do", because = "the last heading is still 345" },
    {
      change = "local spot = intersect(ground, ray(lamp, direction))",
      because = "meeting is mutual",
    },
    { change = "always: if spot then", because = "inserting nil adds nothing" },
    {
      change = "if math.abs(steeper) <= 1e-9 then",
      because = "no case is exactly at the threshold",
    },
    { change = "elseif steeper <= 0 then", because = "0 has been called a parabola already" },
  },
}
