local WHOLE = { whole = true, size = 5 }

-- An answer with two gaps: the result for a line that crosses, and for one that is parallel.
local MEET = [[
  function meet(l, pl)
    local height, climb = (l.origin - pl.origin):dot(pl.normal), l.direction:dot(pl.normal)
    if math.abs(climb) > 1e-9 then return %s end
    return %s
  end
]]

return {
  cases = {
    { line(point(1, 2, 5), vector(1, 0, 2)), plane(point(0, 0, 1), Z), public = true },
    { line(point(1, 2, 1), X), plane(point(0, 0, 3), Z), public = true },
    {
      line(point(1, 3, 1), vector(2, 3, 1)), plane(point(0, 1, 0), vector(1, -1, 1)),
      public = true,
    },
    { line(point(1, 2, 3), vector(1, 1)), plane(point(0, 0, 3), Z) },
    {
      line(point(1, 2), vector(1, 0, -1)), plane(ORIGIN, Z),
      when = "the line crosses at its origin",
    },
    {
      line(point(1, 2, 1), vector(1, 0, 0.02)), plane(ORIGIN, Z),
      when = "the line is nearly parallel",
    },
    { line(point(1, 2, 0.02), Y), plane(ORIGIN, Z) },
  },
  generate = function(random)
    local origin, normal = random:point(WHOLE), random:vector(WHOLE)
    local pl = plane(origin, normal)
    if random:chance(0.25) then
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
    ["the plane is behind the line's origin"] = function(l, pl)
      return (l.origin - pl.origin):dot(pl.normal) * l.direction:dot(pl.normal) > 1e-9
    end,
  },
  mistakes = {
    {
      name = "stepped the wrong way",
      say = "You go the right number of steps, but the wrong way along the line. The steps must "
        .. "cancel the height, not add to it.",
      code = MEET:format("l:at(height / climb)", "math.abs(height) < 1e-9 and l or nil"),
    },
    {
      name = "metres for steps",
      say = "Your count is in one unit and your move in another. If you count steps of "
        .. "l.direction, move by l.direction itself.",
      code = MEET:format(
        "l.origin - l.direction:unit() * height / climb",
        "math.abs(height) < 1e-9 and l or nil"
      ),
    },
    {
      name = "a line in the plane missed",
      say = "When the line is parallel to the plane, it may lie in it. Then they share the whole "
        .. "line.",
      code = MEET:format("l:at(-height / climb)", "nil"),
    },
    {
      name = "every parallel line taken to be in the plane",
      say = "When the line is parallel to the plane, it may be off it. Then they share nothing.",
      code = MEET:format("l:at(-height / climb)", "l"),
    },
    {
      name = "no allowance for rounding",
      say = "When the line is parallel to the plane, rounding can leave a tiny number where 0 was "
        .. "meant. Compare its size with 1e-9, not with 0.",
      code = [[
        function meet(l, pl)
          local height, climb = (l.origin - pl.origin):dot(pl.normal), l.direction:dot(pl.normal)
          if climb ~= 0 then return l:at(-height / climb) end
          return height == 0 and l or nil
        end
      ]],
    },
  },
  alternatives = {
    [[
      function meet(l, pl)
        local along = l.direction:unit()
        local gap, rate = pl.normal:dot(pl.origin - l:at(1)), pl.normal:dot(along)
        if math.abs(rate) > 1e-12 then return l:at(1) + along * gap / rate end
        if math.abs(gap) < 1e-12 then return line(l:at(2), -along) end
      end
    ]],
  },
  equivalent = {
    {
      change = "without: return nil",
      because = "A function that ends without a return gives nil.",
    },
    {
      change = "if math.abs(climb) >= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
    {
      change = "elseif math.abs(height) <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
