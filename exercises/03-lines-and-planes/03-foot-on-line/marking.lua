return {
  cases = {
    { point(3, 4, 2), line(point(0, 1), X), public = true },
    {
      point(-4, 2), line(point(1, 1), vector(2, 1)),
      when = "the foot is behind the line's origin",
      public = true,
    },
    { point(3, 5, 7), line(point(1, 1, 1), vector(1, 2, 3)), when = "p is on the line" },
    { point(1, 2, 3), line(point(1, 2, 3), vector(2, 0, 1)), when = "p is on the line" },
    {
      point(3, 1, 2), line(point(1, 0), vector(0.01, 0.02, 0.02)),
      when = "the direction is very short",
    },
  },
  generate = function(random)
    local direction = random:chance(0.2) and random:direction() or random:vector()
    return { random:point(), line(random:point(), direction) }
  end,
  kinds = {
    ["the direction has length 1"] = function(_, l)
      return math.abs(l.direction:length() - 1) < 1e-9
    end,
    ["the foot is behind the line's origin"] = function(p, l)
      return (p - l.origin):dot(l.direction) < 0
    end,
  },
  mistakes = {
    {
      name = "direction taken to have length 1",
      say = "A longer direction should not move the foot, so its length must be divided out.",
      code = [[
        function foot(p, l)
          return l:at((p - l.origin):dot(l.direction))
        end
      ]],
    },
    {
      name = "metres taken for steps",
      say = "You found how many metres along the line the foot is, and then went that many steps "
        .. "of l.direction.",
      code = [[
        function foot(p, l)
          return l:at((p - l.origin):dot(l.direction:unit()))
        end
      ]],
    },
    {
      name = "measured from the world origin",
      say = "Project the vector that runs from the line's origin to p. Yours runs from (0, 0, 0).",
      code = [[
        function foot(p, l)
          return l.origin + (p - ORIGIN):project(l.direction)
        end
      ]],
    },
    {
      name = "went the wrong way",
      say = "The foot is on the wrong side of the line's origin. The vector from a to b is b - a.",
      code = [[
        function foot(p, l)
          return l.origin + (l.origin - p):project(l.direction)
        end
      ]],
    },
  },
  alternatives = {
    [[
      function foot(p, l)
        return l.origin + (p - l.origin):project(l.direction)
      end
    ]],
    [[
      function foot(p, l)
        local along = l.direction:unit()
        return p - along:cross(p - l.origin):cross(along)
      end
    ]],
  },
}
