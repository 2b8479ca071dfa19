return {
  cases = {
    { point(2, 1, 5), plane(point(0, 0, 3), Z), public = true },
    { point(1, 4, 0), plane(point(3, 0, 0), X), when = "p is behind the plane", public = true },
    { point(3, -1, 1), plane(point(1, 1, 1), vector(1, 1, 1)), when = "p is on the plane" },
    { point(2, 1, 5), plane(point(0, 0, 3), -Z), when = "p is behind the plane" },
  },
  generate = function(random)
    return { random:point(), random:plane({ degenerate = true }) }
  end,
  kinds = {
    ["p is behind the plane"] = function(p, pl)
      return (p - pl.origin):dot(pl.normal) < -1e-9
    end,
    ["the plane is level"] = function(_, pl)
      return math.abs(pl.normal.z) == 1
    end,
  },
  mistakes = {
    {
      name = "sign lost",
      say = "Your distance is never negative. Keep its sign, which says what side p is on.",
      code = [[
        function clearance(p, pl)
          return math.abs((p - pl.origin):dot(pl.normal))
        end
      ]],
    },
    {
      name = "sign reversed",
      say = "The size is right and the sign is wrong. Measure from the plane to p: the vector "
        .. "from a to b is b - a.",
      code = [[
        function clearance(p, pl)
          return (pl.origin - p):dot(pl.normal)
        end
      ]],
    },
    {
      name = "measured from the world origin",
      say = "This works only for a plane through (0, 0, 0). Measure from a point of the plane.",
      code = [[
        function clearance(p, pl)
          return (p - ORIGIN):dot(pl.normal)
        end
      ]],
    },
    {
      name = "distance to the plane's origin",
      say = "That is the distance to pl.origin, which is only one point of the plane. Count just "
        .. "the part along the normal.",
      code = [[
        function clearance(p, pl)
          return (p - pl.origin):length()
        end
      ]],
    },
  },
  alternatives = {
    [[
      function clearance(p, pl)
        local n = pl.normal
        return n.x * p.x + n.y * p.y + n.z * p.z - n:dot(pl.origin - ORIGIN)
      end
    ]],
  },
}
