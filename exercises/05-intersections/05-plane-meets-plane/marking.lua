local WHOLE = { whole = true, size = 5 }
local SAME = "math.abs(height) < 1e-9"

-- An answer with two gaps: a point of the line, and when parallel planes are the same.
local MEET = [[
  function meet(a, b)
    local along, height = a.normal:cross(b.normal), (a.origin - b.origin):dot(b.normal)
    local walk = along:cross(a.normal)
    if along:length() > 1e-9 then return line(%s, along) end
    if %s then return a end
  end
]]

return {
  cases = {
    {
      plane(point(1, 0, 0), vector(2, -3, 5)), plane(point(0, 0, 4), vector(3, -1, 1)),
      public = true,
    },
    { plane(point(0, 0, 1), Z), plane(point(2, 1, 3), Z), public = true },
    { plane(point(0, 0, 3), Z), plane(point(2, 1, 3), -Z), public = true },
    { plane(point(0, 0, 3), Z), plane(point(2, 1, 3), Z) },
    { plane(point(2, 0, 0), X), plane(point(0, 0, 3), Z) },
    {
      plane(point(1, 2, 3), X), plane(point(1, 2, 3), vector(1, 1)),
      when = "the planes have the same origin",
    },
    {
      plane(ORIGIN, Z), plane(point(0, 0, 1), vector(0.05, 0, 1)),
      when = "the planes are nearly parallel",
    },
    { plane(ORIGIN, Z), plane(point(1, 1, 0.02), -Z) },
    { plane(point(1, 2, 3), X), plane(point(1, 2, 3), X) },
    { plane(ORIGIN, vector(1, 3, 7)), plane(point(0, 0, 2), vector(0.1, 0.3, 0.7)) },
  },
  generate = function(random)
    local origin, normal = random:point(WHOLE), random:vector(WHOLE)
    if random:chance(0.25) then
      local other = origin + normal:cross(random:vector({ whole = true, size = 1 }))
      local apart = normal * random:pick({ 0, 0, 1, -1 })
      local facing = normal * random:pick({ 1, -1, 3, -7 })
      return { plane(origin, normal), plane(other + apart, facing) }
    end
    return { plane(origin, normal), plane(random:point(), random:apart(normal)) }
  end,
  kinds = {
    ["the planes are parallel"] = function(a, b)
      return a.normal:cross(b.normal):length() < 1e-9
    end,
    ["the planes coincide"] = function(a, b)
      return a.normal:cross(b.normal):length() + distance(a.origin, b) < 1e-9
    end,
    ["the planes are at right angles"] = function(a, b)
      return math.abs(a.normal:dot(b.normal)) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "through a plane's origin",
      say = "The direction is right, but a.origin need not be on b. The line must go through a "
        .. "point that is on both planes.",
      code = MEET:format("a.origin", SAME),
    },
    {
      name = "dropped straight onto b",
      say = "Going straight to b along its normal takes you off a, unless they are at right "
        .. "angles. Walk within a instead.",
      code = MEET:format("a.origin - height * b.normal", SAME),
    },
    {
      name = "walked the wrong way",
      say = "Your walk across a leads away from b. The steps must cancel the height, not add to "
        .. "it.",
      code = MEET:format("a.origin + walk * height / walk:dot(b.normal)", SAME),
    },
    {
      name = "coinciding planes missed",
      say = "When the planes are parallel, they may be the same plane. Then they share all of it.",
      code = MEET:format("a.origin - walk * height / walk:dot(b.normal)", "false"),
    },
    {
      name = "origins compared",
      say = "One plane can be made from many origins. Ask whether the origin of one lies on the "
        .. "other, not whether they are equal.",
      code = MEET:format("a.origin - walk * height / walk:dot(b.normal)", "a.origin == b.origin"),
    },
    {
      name = "through a plane's origin, and never the same plane",
      say = "Your line has the right direction, but a.origin need not be on b. Find a point "
        .. "that is on both planes. Then see to parallel planes, which may be the same plane.",
      code = MEET:format("a.origin", "false"),
    },
  },
  alternatives = {
    [[
      function meet(a, b)
        local along = b.normal:cross(a.normal)
        if along:dot(along) < 1e-6 then
          return distance(b.origin, a) < 1e-12 and b or nil
        end
        local da, db = a.normal:dot(a.origin - ORIGIN), b.normal:dot(b.origin - ORIGIN)
        local p = ORIGIN + (db * a.normal - da * b.normal):cross(along) / along:dot(along)
        return line(p, p + 5 * along)
      end
    ]],
  },
  equivalent = {
    {
      change = "without: return nil",
      because = "A function that ends without a return gives nil.",
    },
    {
      change = "local walk = (a.normal):cross(along)",
      because = "The walk is reversed, and so is the number of steps.",
    },
    {
      change = "if along:length() >= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
    {
      change = "elseif math.abs(height) <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
