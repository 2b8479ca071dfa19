local A, B, C = point(0, 0, 1), point(4, 0, 1), point(0, 4, 1)

-- An answer with one gap: when the point on the plane counts as a hit.
local WHEN = [[
  function hit(r, a, b, c)
    local normal = (b - a):cross(c - a)
    local climb = r.direction:dot(normal)
    if math.abs(climb) < 1e-9 then return nil end
    local t = (a - r.origin):dot(normal) / climb
    local function side(from, to) return (to - from):cross(r:at(t) - from):dot(normal) end
    local least = math.min(side(a, b), side(b, c), side(c, a))
    if %s then return r:at(t) end
  end
]]

return {
  cases = {
    { ray(point(3, 3, 5), -Z), A, B, C, public = true },
    { ray(point(1, 1, 5), Z), A, B, C, public = true },
    {
      ray(point(2, 2, 5), -Z), A, B, C,
      when = "the ray strikes an edge or a corner",
      public = true,
    },
    { ray(point(2, 0, -3), Z), A, B, C, when = "the ray strikes an edge or a corner" },
    { ray(point(0, 2, 5), -Z), A, C, B, when = "the ray strikes an edge or a corner" },
    { ray(point(4, 0, 5), -Z), A, B, C, when = "the ray strikes an edge or a corner" },
    { ray(point(1, 1, 1), Z), A, B, C, when = "the ray starts on the panel" },
    { ray(point(-1, 1, 3), X), A, B, C, when = "the ray is parallel to the panel" },
    { ray(point(-1, 1, 1), X), A, B, C, when = "the ray is parallel to the panel" },
    { ray(point(1, 1, 1.05), Z), A, B, C },
    {
      ray(point(1, 1, 1 + 3e-14), Z), A, B, C,
      when = "rounding leaves the ray a hair off the panel",
    },
    {
      ray(point(2, -1e-15, 5), -Z), A, B, C,
      when = "rounding leaves the ray a hair off the panel",
    },
    { ray(point(2, -0.001, 5), -Z), A, B, C },
    {
      ray(point(0, 1, 1.005), vector(1, 0, -0.005)), A, B, C,
      when = "the ray is nearly parallel to the panel",
    },
  },
  generate = function(random)
    local a, u = random:point(), random:vector()
    local v = random:apart(u)
    local s, t = random:number(0.1, 0.4), random:number(0.1, 0.4)
    local misses = { { -s, t }, { s, -t }, { 1 - s, 0.9 } }
    local aim = random:chance(0.4) and random:pick(misses) or { s, t }
    local normal = u:cross(v):unit()
    local direction = random:along(2 * normal) + random:across(normal, { size = 2 })
    local steps = random:number(0.5, 3) * (random:chance(0.2) and -1 or 1)
    return { ray(a + aim[1] * u + aim[2] * v - steps * direction, direction), a, a + u, a + v }
  end,
  kinds = {
    ["the ray points away from the panel"] = function(r, a, b, c)
      local normal = (b - a):cross(c - a)
      return (r.origin - a):dot(normal) * r.direction:dot(normal) > 0
    end,
    ["the ray misses the panel"] = function(r, a, b, c)
      local normal = (b - a):cross(c - a)
      return math.abs(r.direction:dot(normal)) < 1e-9 or not intersect(r, polygon({ a, b, c }))
    end,
  },
  mistakes = {
    {
      name = "the whole plane taken for the panel",
      say = "That is where the ray meets the panel's endless plane. Check that the point is "
        .. "inside the three edges.",
      code = WHEN:format("t > -1e-9"),
    },
    {
      name = "hit behind the start",
      say = "Your point can be behind the start of the ray. A ray goes one way only, so a "
        .. "negative t is a miss.",
      code = WHEN:format("least > -1e-9"),
    },
    {
      name = "edges left out",
      say = "A ray that strikes an edge or a corner counts as a hit. Let the side tests be 0 as "
        .. "well.",
      code = WHEN:format("t > -1e-9 and least > 0"),
    },
    {
      name = "one side only",
      say = "Rays from one side of the panel are all missed. The dot product with the normal can "
        .. "have either sign.",
      code = WHEN:format("t > -1e-9 and least > -1e-9 and climb < 0"),
    },
    {
      name = "no allowance for rounding",
      say = "Rounding can leave a tiny negative number where 0 was meant. Count it as a miss only "
        .. "below -1e-9.",
      code = WHEN:format("t >= 0 and least >= 0"),
    },
  },
  alternatives = {
    [[
      function hit(r, a, b, c)
        local f = frame(a, b - a, c - a, -r.direction)
        if math.abs(f:determinant()) < 1e-9 then return nil end
        local q = f:inverse() * r.origin
        if math.min(q.x, q.y, q.z, 1 - q.x - q.y) > -1e-9 then return r:at(q.z) end
      end
    ]],
    [[
      function hit(r, a, b, c)
        local u, v, w = b - a, c - a, r.origin - a
        local volume = r.direction:cross(v):dot(u)
        if math.abs(volume) < 1e-6 then return nil end
        local s, t = r.direction:cross(v):dot(w) / volume, w:cross(u):dot(r.direction) / volume
        if math.min(s, t, 1 - s - t, w:cross(u):dot(v) / volume) > -1e-6 then
          return a + s * u + t * v
        end
      end
    ]],
  },
  equivalent = {
    {
      change = "return (to - from):cross(p - from):dot(normal) <= -1e-9",
      because = "It differs only exactly at the threshold.",
    },
    {
      change = "if math.abs(climb) <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
    {
      change = "if t <= -1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
