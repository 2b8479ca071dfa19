return {
  cases = {
    { point(2, 1, 5), plane(ORIGIN, Z), public = true },
    { point(1, 4, 2), plane(point(3, 0, 0), X), when = "p is behind the mirror", public = true },
    { point(3, -1, 1), plane(point(1, 1, 1), vector(1, 1, 1)), when = "p is on the mirror" },
  },
  generate = function(random)
    local mirror = random:plane({ degenerate = true })
    return { random:point(), random:chance(0.15) and plane(ORIGIN, mirror.normal) or mirror }
  end,
  kinds = {
    ["p is behind the mirror"] = function(p, mirror)
      return (p - mirror.origin):dot(mirror.normal) < -1e-9
    end,
    ["the mirror passes through the origin"] = function(_, mirror)
      return distance(ORIGIN, mirror) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "stopped at the mirror",
      say = "That is the foot of p, on the mirror itself: only halfway to the image.",
      code = [[
        function reflect(p, mirror)
          return p - (p - mirror.origin):project(mirror.normal)
        end
      ]],
    },
    {
      name = "moved away from the mirror",
      say = "You move the right distance, but away from the mirror instead of through it. Check "
        .. "the sign of the move.",
      code = [[
        function reflect(p, mirror)
          return p + 2 * (p - mirror.origin):project(mirror.normal)
        end
      ]],
    },
    {
      name = "measured from the world origin",
      say = "This works only when the mirror passes through the origin. Measure the distance of p "
        .. "from a point of the mirror.",
      code = [[
        function reflect(p, mirror)
          return p - 2 * (p - ORIGIN):project(mirror.normal)
        end
      ]],
    },
    {
      name = "sign lost",
      say = "From behind the mirror, your point moves further away. Keep the sign of the "
        .. "distance, and it chooses the way for you.",
      code = [[
        function reflect(p, mirror)
          return p - 2 * distance(p, mirror) * mirror.normal
        end
      ]],
    },
    {
      name = "reflected in a point",
      say = "This goes through mirror.origin and out the other side. An image lies straight "
        .. "across the mirror, along the normal.",
      code = [[
        function reflect(p, mirror)
          return mirror.origin + (mirror.origin - p)
        end
      ]],
    },
  },
  alternatives = {
    [[
      function reflect(p, mirror)
        return p + 2 * (mirror.origin - p):project(mirror.normal)
      end
    ]],
    [[
      function reflect(p, mirror)
        local foot = closest(mirror, p)
        return foot + (foot - p)
      end
    ]],
  },
}
