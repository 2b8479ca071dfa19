return {
  cases = {
    { line(point(2, 1), Y), 3, public = true },
    { line(point(4, 4), vector(3, 4)), -5, when = "d is negative", public = true },
    { line(point(1, 2, 3), vector(2, 1, 2)), 0, when = "d is 0" },
    { line(point(1, 0), vector(0.003, 0.004)), 10, when = "the direction is very short" },
  },
  generate = function(random)
    local direction = random:chance(0.2) and random:direction() or random:vector()
    return { line(random:point(), direction), random:number(-20, 20) }
  end,
  kinds = {
    ["the direction has length 1"] = function(l)
      return math.abs(l.direction:length() - 1) < 1e-9
    end,
    ["d is negative"] = function(_, d)
      return d < 0
    end,
  },
  mistakes = {
    {
      name = "steps taken for metres",
      say = "This goes d steps along the line. A step is as long as l.direction, which is not "
        .. "always 1 metre.",
      code = [[
        function bollard(l, d)
          return l:at(d)
        end
      ]],
    },
    {
      name = "multiplied by the step",
      say = "The longer the direction is, the fewer steps it takes to cover d metres. Yours takes "
        .. "more.",
      code = [[
        function bollard(l, d)
          return l:at(d * l.direction:length())
        end
      ]],
    },
    {
      name = "measured from the world origin",
      say = "The move is right, but it starts at (0, 0, 0). Start it at the line's own origin.",
      code = [[
        function bollard(l, d)
          return ORIGIN + l.direction:unit() * d
        end
      ]],
    },
    {
      name = "a vector for a point",
      say = "That is the move from the line's origin to the bollard. The task asks for the point "
        .. "where the move ends.",
      code = [[
        function bollard(l, d)
          return l.direction:unit() * d
        end
      ]],
    },
  },
  alternatives = {
    [[
      function bollard(l, d)
        return l.origin + d * l.direction:unit()
      end
    ]],
  },
}
