local WHOLE = { whole = true, size = 5 }

return {
  cases = {
    { point(5, 2, 4), point(2, -4, 1), point(3, -1, 2), public = true },
    {
      point(1, 2, 3), point(1, 2, 3), point(4, 0, 1),
      when = "two points are the same",
      public = true,
    },
    { point(1, 2, 3), point(4, 0, 1), point(1, 2, 3), when = "two points are the same" },
    { point(2, 2, 2), point(2, 2, 2), point(2, 2, 2), when = "two points are the same" },
    { point(1, 1, 0), point(2, 2, 5), point(3, 3, 0), when = "the points line up in plan only" },
    { point(1, 1, 1), point(2, 1, 1), point(3, 1.05, 1), when = "the points are nearly in line" },
    {
      point(0.1, 0.2), point(0.2, 0.5), point(0.8, 2.3),
      when = "rounding leaves a point a hair out of line",
    },
  },
  generate = function(random)
    local a, step = random:point(WHOLE), random:vector(WHOLE)
    local other = random:chance(0.5) and step * random:integer(-3, 3) or random:apart(step, WHOLE)
    return { a, a + step, a + other }
  end,
  kinds = {
    ["two points are the same"] = function(a, b, c)
      return a == b or b == c or a == c
    end,
  },
  mistakes = {
    {
      name = "checked in plan only",
      say = "Points can line up in plan and still be at heights that do not. Use the whole cross "
        .. "product, not just its z.",
      code = [[
        function collinear(a, b, c)
          return math.abs((b - a):cross(c - a).z) < 1e-9
        end
      ]],
    },
    {
      name = "no allowance for rounding",
      say = "Rounding can leave a tiny number where 0 was meant. Ask whether it is under 1e-9, "
        .. "not whether it is 0.",
      code = [[
        function collinear(a, b, c)
          return (b - a):cross(c - a):length() == 0
        end
      ]],
    },
    {
      name = "dot for cross",
      say = "A dot product of 0 means a right angle. You need the product that vanishes for "
        .. "parallel vectors.",
      code = [[
        function collinear(a, b, c)
          return math.abs((b - a):dot(c - a)) < 1e-9
        end
      ]],
    },
    {
      name = "b taken to be in the middle",
      say = "This works only when b lies between a and c. The points can come in any order.",
      code = [[
        function collinear(a, b, c)
          return (b - a):length() + (c - b):length() - (c - a):length() < 1e-9
        end
      ]],
    },
  },
  alternatives = {
    [[
      function collinear(a, b, c)
        local sides = { (a - b):length(), (b - c):length(), (c - a):length() }
        table.sort(sides)
        return sides[1] + sides[2] - sides[3] < 1e-9
      end
    ]],
    [[
      function collinear(a, b, c)
        if a == b then return true end
        return (c - a - (c - a):project(b - a)):length() < 1e-12
      end
    ]],
    [[
      function collinear(a, b, c)
        local n = (a - c):cross(b - c)
        return n:dot(n) < 1e-6
      end
    ]],
  },
  equivalent = {
    {
      change = "return area <= 1e-9",
      because = "It differs only exactly at the threshold.",
    },
  },
}
