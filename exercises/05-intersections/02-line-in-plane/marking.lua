local WHOLE = { whole = true, size = 5 }

return {
  cases = {
    { line(point(1, 2, 1), X), plane(point(0, 0, 3), Z), public = true },
    {
      line(point(1, 2), vector(1, 0, -1)), plane(ORIGIN, Z),
      when = "the line crosses at its origin",
      public = true,
    },
    { line(point(1, 2, 3), Z), plane(point(0, 0, 3), Z), when = "the line crosses at its origin" },
    {
      line(point(1, 2, 1), vector(1, 0, 0.02)), plane(ORIGIN, Z),
      when = "the line is nearly parallel",
    },
    { line(point(1, 2, 0.02), Y), plane(ORIGIN, Z), when = "the line is just off the plane" },
  },
  generate = function(random)
    local origin, normal = random:point(WHOLE), random:vector(WHOLE)
    local pl = plane(origin, normal)
    if random:chance(0.65) then
      local start = origin + normal:cross(random:vector({ whole = true, size = 1 }))
      local along = normal:cross(random:apart(normal, { whole = true, size = 2 }))
      return { line(start + normal * random:pick({ 0, 0, 1, -1 }), along), pl }
    end
    local steep = random:across(normal, WHOLE) + random:along(normal)
    return { line(random:point(), steep), pl }
  end,
  kinds = {
    ["the line is parallel to the plane"] = function(l, pl)
      return math.abs(l.direction:dot(pl.normal)) < 1e-9
    end,
    ["the line lies in the plane"] = function(l, pl)
      return distance(l:at(0), pl) + distance(l:at(1), pl) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "only the origin tested",
      say = "One point on the plane does not put the whole line in it. Look at the line's "
        .. "direction first.",
      code = [[
        function relation(l, pl)
          if math.abs((l.origin - pl.origin):dot(pl.normal)) < 1e-9 then return "in" end
          return math.abs(l.direction:dot(pl.normal)) < 1e-9 and "parallel" or "crosses"
        end
      ]],
    },
    {
      name = "only the direction tested",
      say = "A line in the plane and a line beside it have the same direction. To tell them "
        .. "apart, test a point of the line too.",
      code = [[
        function relation(l, pl)
          return math.abs(l.direction:dot(pl.normal)) < 1e-9 and "in" or "crosses"
        end
      ]],
    },
    {
      name = "negative taken for zero",
      say = "A number such as -5 is under 1e-9, but it is not nearly 0. Take math.abs before you "
        .. "compare.",
      code = [[
        function relation(l, pl)
          if l.direction:dot(pl.normal) > 1e-9 then return "crosses" end
          return (l.origin - pl.origin):dot(pl.normal) > 1e-9 and "parallel" or "in"
        end
      ]],
    },
    {
      name = "no allowance for rounding",
      say = "Rounding can leave a tiny number where 0 was meant. Compare its size with 1e-9, not "
        .. "with 0.",
      code = [[
        function relation(l, pl)
          if l.direction:dot(pl.normal) ~= 0 then return "crosses" end
          return (l.origin - pl.origin):dot(pl.normal) ~= 0 and "parallel" or "in"
        end
      ]],
    },
  },
  alternatives = {
    [[
      function relation(l, pl)
        local first = (l:at(0) - pl.origin):dot(pl.normal)
        local second = (l:at(1) - pl.origin):dot(pl.normal)
        if math.abs(first - second) > 1e-12 then return "crosses" end
        return math.abs(second) < 1e-12 and "in" or "parallel"
      end
    ]],
  },
  equivalent = {
    {
      change = "if math.abs(climb) >= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
    {
      change = "elseif math.abs(height) >= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
