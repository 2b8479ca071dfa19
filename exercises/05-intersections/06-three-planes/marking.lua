local WHOLE = { whole = true, size = 5 }

-- All three slides at once, with two gaps: when there is no corner, and the move from the origin.
local SUM = [[
  function corner(a, b, c)
    local function part(pl, second, third)
      return second.normal:cross(third.normal) * pl.normal:dot(pl.origin - ORIGIN)
    end
    local volume = a.normal:dot(b.normal:cross(c.normal))
    local sum = part(a, b, c) + part(b, c, a) + part(c, a, b)
    if %s then return nil end
    return ORIGIN + %s
  end
]]

return {
  cases = {
    { plane(point(2, 0, 0), X), plane(point(0, 3, 0), Y), plane(point(0, 0, 4), Z), public = true },
    {
      plane(ORIGIN, Z), plane(point(0, 0, 3), Z), plane(ORIGIN, X),
      when = "two planes are parallel",
      public = true,
    },
    {
      plane(ORIGIN, X), plane(ORIGIN, Y), plane(point(3, 0), X + Y),
      when = "the planes form a tunnel",
      public = true,
    },
    { plane(ORIGIN, X), plane(ORIGIN, Y), plane(ORIGIN, X + Y), when = "the planes share a line" },
    {
      plane(ORIGIN, X), plane(ORIGIN, Z), plane(point(0, 0, 3), -Z),
      when = "two planes are parallel",
    },
    { plane(ORIGIN, Z), plane(ORIGIN, X), plane(point(1, 1), Z), when = "two planes are parallel" },
    {
      plane(ORIGIN, Z), plane(point(1, 0), Z), plane(point(0, 1), Z),
      when = "two planes are parallel",
    },
    { plane(ORIGIN, X), plane(ORIGIN, Y), plane(point(1, 0), vector(1, 1, 0.05)) },
  },
  generate = function(random)
    local u = random:vector(WHOLE)
    local v = random:apart(u, WHOLE)
    local w = u * random:integer(1, 2) - v * random:integer(1, 2)
    if random:chance(0.85) then
      w = w + random:along(u:cross(v):unit() * w:length())
    end
    return { plane(random:point(), u), plane(random:point(), v), plane(random:point(), w) }
  end,
  kinds = {
    ["there is no single corner"] = function(a, b, c)
      return math.abs(a.normal:cross(b.normal):dot(c.normal)) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "dropped onto each plane in turn",
      say = "Dropping onto one plane along its normal takes you off the others, unless they are "
        .. "at right angles. Slide along the creases instead.",
      code = [[
        function corner(a, b, c)
          if math.abs(a.normal:cross(b.normal):dot(c.normal)) < 1e-9 then return nil end
          local p = a.origin - (a.origin - b.origin):project(b.normal)
          return p - (p - c.origin):project(c.normal)
        end
      ]],
    },
    {
      name = "negative taken for zero",
      say = "You return nil for some good corners. The number that you test can be negative: take "
        .. "math.abs before you compare.",
      code = SUM:format("volume < 1e-9", "sum / volume"),
    },
    {
      name = "not divided",
      say = "Each slide is the wrong length. Divide by how much one step along the crease changes "
        .. "the distance from the plane.",
      code = SUM:format("math.abs(volume) < 1e-9", "sum"),
    },
  },
  alternatives = {
    [[
      function corner(a, b, c)
        local u, v, w = a.normal, b.normal, c.normal
        local f = frame(ORIGIN, vector(u.x, v.x, w.x), vector(u.y, v.y, w.y), vector(u.z, v.z, w.z))
        if math.abs(f:determinant()) < 1e-9 then return nil end
        local function offset(pl) return pl.normal:dot(pl.origin - ORIGIN) end
        return f:inverse() * point(offset(a), offset(b), offset(c))
      end
    ]],
    SUM:format("math.abs(volume) < 1e-12", "sum / volume"),
  },
  equivalent = {
    {
      change = "if math.abs(crease:dot(c.normal)) <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
