return {
  cases = {
    { line(point(-2, 1, 0), X), line(point(3, 4, 2), Y), public = true },
    {
      line(point(2, 1, 7), vector(-4, 4, -8)), line(point(3, 5, 2), vector(6, -3, -3)),
      public = true,
    },
    {
      line(point(1, 1, 3), X), line(point(1, 1, 0), X + Y),
      when = "the bridge joins the two origins",
    },
    {
      line(ORIGIN, X), line(point(0, 1, 2), vector(1, 0.1, 0)),
      when = "the lines are nearly parallel",
    },
  },
  generate = function(random)
    local p, u = random:point(), random:vector()
    local v = random:chance(0.15) and random:across(u) or random:apart(u)
    local q = p + random:along(2 * u:cross(v):unit())
    if random:chance(0.15) then
      u, v = u:unit(), v:unit()
    end
    return { line(p + u * random:number(-2, 2), u), line(q + v * random:number(-2, 2), v) }
  end,
  kinds = {
    ["the lines are at right angles"] = function(k, l)
      return math.abs(k.direction:dot(l.direction)) < 1e-9
    end,
    ["both directions have length 1"] = function(k, l)
      return math.abs(k.direction:length() - 1) + math.abs(l.direction:length() - 1) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "from l to k",
      say = "The bridge must start on k and end on l.",
      code = [[
        function bridge(k, l)
          local n, w = k.direction:cross(l.direction), l.origin - k.origin
          local start = k:at(w:cross(l.direction):dot(n) / n:dot(n))
          return segment(start + w:project(n), start)
        end
      ]],
    },
    {
      name = "from k's origin",
      say = "That is the shortest way from k.origin to l. Another point of k is nearer: the "
        .. "bridge must be at right angles to k as well.",
      code = [[
        function bridge(k, l)
          return segment(k.origin, l.origin + (k.origin - l.origin):project(l.direction))
        end
      ]],
    },
    {
      name = "right gap in the wrong place",
      say = "The length and direction are right, but from k.origin the bridge misses l. Find "
        .. "where along k it must start.",
      code = [[
        function bridge(k, l)
          local gap = (l.origin - k.origin):project(k.direction:cross(l.direction))
          return segment(k.origin, k.origin + gap)
        end
      ]],
    },
    {
      name = "feet of the two origins",
      say = "The feet of the two origins are the nearest points only when the lines are at right "
        .. "angles. The bridge must be square to both lines.",
      code = [[
        function bridge(k, l)
          local w = l.origin - k.origin
          return segment(k.origin + w:project(k.direction), l.origin - w:project(l.direction))
        end
      ]],
    },
  },
  alternatives = {
    [[
      function bridge(k, l)
        local f = frame(k.origin, k.direction, -l.direction, k.direction:cross(l.direction))
        local steps = f:inverse() * l.origin
        return segment(k:at(steps.x), l:at(steps.y))
      end
    ]],
    [[
      function bridge(k, l)
        local u, v, w = k.direction:unit(), l.direction:unit(), l.origin - k.origin
        local c = u:dot(v)
        local s = (w:dot(u) - c * w:dot(v)) / (1 - c * c)
        local t = (c * w:dot(u) - w:dot(v)) / (1 - c * c)
        return segment(k.origin + s * u, l.origin + t * v)
      end
    ]],
    [[
      function bridge(k, l)
        local n = k.direction:cross(l.direction)
        local start = intersect(k, plane(l.origin, n:cross(l.direction)))
        return segment(start, intersect(l, plane(k.origin, n:cross(k.direction))))
      end
    ]],
  },
}
