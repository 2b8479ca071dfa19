return {
  cases = {
    { point(2, 1, 5), plane(point(0, 0, 3), Z), public = true },
    { point(1, 4, 2), plane(point(3, 0, 0), X), when = "p is behind the plane", public = true },
    { point(3, -1, 1), plane(point(1, 1, 1), vector(1, 1, 1)), when = "p is on the plane" },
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
      name = "moved away from the plane",
      say = "You move the right distance, but away from the plane. The signed distance leads from "
        .. "the plane to p, and you need the way back.",
      code = [[
        function foot(p, pl)
          return p + (p - pl.origin):dot(pl.normal) * pl.normal
        end
      ]],
    },
    {
      name = "sign lost",
      say = "From behind the plane, your point moves further away. Keep the sign of the distance, "
        .. "and it chooses the way for you.",
      code = [[
        function foot(p, pl)
          return p - math.abs((p - pl.origin):dot(pl.normal)) * pl.normal
        end
      ]],
    },
    {
      name = "measured from the world origin",
      say = "Your point lands on a parallel plane through (0, 0, 0). Measure the distance from a "
        .. "point of pl.",
      code = [[
        function foot(p, pl)
          return p - (p - ORIGIN):project(pl.normal)
        end
      ]],
    },
  },
  alternatives = {
    [[
      function foot(p, pl)
        return pl.origin + pl.normal:cross(p - pl.origin):cross(pl.normal)
      end
    ]],
  },
}
