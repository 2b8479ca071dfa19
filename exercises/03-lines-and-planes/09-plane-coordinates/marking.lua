return {
  cases = {
    { point(4, 3), point(1, 1), X, Y, public = true },
    { point(3, 6, 5), ORIGIN, 2 * X, 3 * Y, when = "p is off the plane", public = true },
    { point(1, 2, 3), point(1, 2, 3), 2 * Y, Z, when = "p is the corner" },
    { point(-1, 0, -1), ORIGIN, 0.5 * X, 0.25 * Z, when = "the address is negative" },
  },
  generate = function(random)
    local corner, f = random:point(), random:frame()
    local u, v = f.x_axis, f.y_axis
    if random:chance(0.8) then
      u, v = u * random:number(0.3, 4), v * random:number(0.3, 4)
    end
    local p = corner + random:number(-4, 6) * u + random:number(-4, 6) * v
    return { p + random:pick({ 0, 0, 2, -1 }) * f.z_axis, corner, u, v }
  end,
  kinds = {
    ["u and v have length 1"] = function(_, _, u, v)
      return math.abs(u:length() - 1) + math.abs(v:length() - 1) < 1e-9
    end,
    ["p is off the plane"] = function(p, corner, u, v)
      return distance(p, plane(corner, u:cross(v))) > 1e-9
    end,
    ["the address is negative"] = function(p, corner, u, v)
      return (p - corner):dot(u) < 0 or (p - corner):dot(v) < 0
    end,
  },
  mistakes = {
    {
      name = "metres for tiles",
      say = "Those are distances in metres. The address counts tiles, so the size of a tile "
        .. "matters.",
      code = [[
        function address(p, corner, u, v)
          return (p - corner):dot(u:unit()), (p - corner):dot(v:unit())
        end
      ]],
    },
    {
      name = "edges taken to have length 1",
      say = "A dot product grows with the length of the edge, but bigger tiles should give a "
        .. "smaller count. Divide the length out, twice.",
      code = [[
        function address(p, corner, u, v)
          return (p - corner):dot(u), (p - corner):dot(v)
        end
      ]],
    },
    {
      name = "measured from the world origin",
      say = "You count from (0, 0, 0). The tiles start at corner.",
      code = [[
        function address(p, corner, u, v)
          return (p - ORIGIN):dot(u) / u:dot(u), (p - ORIGIN):dot(v) / v:dot(v)
        end
      ]],
    },
    {
      name = "swapped",
      say = "The two numbers are in the wrong order. The count along u comes first.",
      code = [[
        function address(p, corner, u, v)
          return (p - corner):dot(v) / v:dot(v), (p - corner):dot(u) / u:dot(u)
        end
      ]],
    },
  },
  alternatives = {
    [[
      function address(p, corner, u, v)
        local n, w = u:cross(v), p - corner
        return w:cross(v):dot(n) / n:dot(n), u:cross(w):dot(n) / n:dot(n)
      end
    ]],
  },
}
