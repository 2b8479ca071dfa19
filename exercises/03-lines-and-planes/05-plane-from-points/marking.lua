return {
  cases = {
    {
      point(0, 0, 3), point(0, 4, 3), point(4, 0, 3),
      when = "the points run clockwise from above",
      public = true,
    },
    {
      point(0, 0, 1), point(1, 1, 2), point(3, 3, 4),
      when = "the points are in one line",
      public = true,
    },
    { point(1, 2, 3), point(1, 2, 3), point(4, 0, 1), when = "two points are the same" },
    { point(1, 0, 0), point(1, 4, 0), point(1, 0, 3), when = "the plane is upright" },
    {
      point(0.1, 0.2), point(0.2, 0.5), point(0.8, 2.3),
      when = "rounding leaves a point a hair out of line",
    },
    {
      point(1, 1, 1), point(1.2, 1, 1), point(1, 1.2, 1.1),
      when = "the points are close together",
    },
  },
  generate = function(random)
    local a, edge = random:point({ whole = true }), random:vector({ whole = true, size = 5 })
    local other = random:chance(0.15) and edge * random:integer(-2, 3) or random:apart(edge)
    return { a, a + edge, a + other }
  end,
  kinds = {
    ["the points are in one line"] = function(a, b, c)
      return (b - a):cross(c - a):length() < 1e-9
    end,
    ["the points run clockwise from above"] = function(a, b, c)
      return (b - a):cross(c - a).z < -1e-9
    end,
  },
  mistakes = {
    {
      name = "normal reversed",
      say = "Swapping the two vectors of a cross product turns the normal round.",
      code = [[
        function roof(a, b, c)
          local normal = (c - a):cross(b - a)
          if normal:length() > 1e-9 then return plane(a, normal) end
        end
      ]],
    },
    {
      name = "through the world origin",
      say = "The tilt is right, but your plane goes through (0, 0, 0). It must go through the "
        .. "posts.",
      code = [[
        function roof(a, b, c)
          local normal = (b - a):cross(c - a)
          if normal:length() > 1e-9 then return plane(ORIGIN, normal) end
        end
      ]],
    },
    {
      name = "no allowance for rounding",
      say = "Rounding can leave a tiny normal where zero was meant. Ask whether its length is "
        .. "under 1e-9, not whether it is 0.",
      code = [[
        function roof(a, b, c)
          local normal = (b - a):cross(c - a)
          if normal:length() > 0 then return plane(a, normal) end
        end
      ]],
    },
  },
  alternatives = {
    [[
      function roof(a, b, c)
        local normal = (c - b):cross(a - b)
        if normal:dot(normal) > 1e-6 then return plane(c, normal:unit()) end
      end
    ]],
  },
  equivalent = {
    {
      change = "if normal:length() <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
