return {
  cases = {
    { point(2, 3), segment(point(0, 1), point(5, 1)), public = true },
    {
      point(-3, 5), segment(point(0, 1), point(5, 1)),
      when = "the nearest point is an end",
      public = true,
    },
    {
      point(4, 5), segment(point(1, 1), point(1, 1)),
      when = "the wall has no length",
      public = true,
    },
    { point(2, 2, 2), segment(point(1, 1, 1), point(5, 5, 5)), when = "p is on the wall" },
    { point(9, 0), segment(point(1, 0), point(5, 0)), when = "the nearest point is an end" },
    { point(1.02, 1), segment(point(1, 0), point(1.05, 0)), when = "the wall is very short" },
  },
  generate = function(random)
    local from = random:point()
    return { random:point(), segment(from, from + random:vector()) }
  end,
  kinds = {
    ["the nearest point is an end"] = function(p, s)
      local q = closest(s, p)
      return q == s.from or q == s.to
    end,
  },
  mistakes = {
    {
      name = "not held to the wall",
      say = "Your point can lie beyond an end, where there is no wall. There, the end itself is "
        .. "nearest.",
      code = [[
        function nearest(p, s)
          local q = s:length() < 1e-9 and s.from or s.from + (p - s.from):project(s.to - s.from)
          return q, (p - q):length()
        end
      ]],
    },
    {
      name = "only the ends tried",
      say = "You always choose an end. When p is beside the wall, a point between the ends is "
        .. "nearer.",
      code = [[
        function nearest(p, s)
          local q = (p - s.from):length() < (p - s.to):length() and s.from or s.to
          return q, (p - q):length()
        end
      ]],
    },
    {
      name = "distance to the endless line",
      say = "The point is right, but the distance is measured to the endless line. Measure it to "
        .. "the point that you return.",
      code = [[
        function nearest(p, s)
          local v = s.to - s.from
          local t = v:length() < 1e-9 and 0 or (p - s.from):dot(v) / v:dot(v)
          return s:at(math.max(0, math.min(1, t))), (p - s:at(t)):length()
        end
      ]],
    },
    {
      name = "no distance",
      say = "Return the distance too, after the point and a comma.",
      code = [[
        function nearest(p, s)
          if s.from == s.to then return s.from end
          local v = s.to - s.from
          return s:at(math.max(0, math.min(1, (p - s.from):dot(v) / v:dot(v))))
        end
      ]],
    },
  },
  alternatives = {
    [[
      function nearest(p, s)
        local q, v = s.from, s.to - s.from
        if s.from ~= s.to then
          q = q + v:unit() * math.max(0, math.min(v:length(), (p - q):dot(v:unit())))
        end
        return q, distance(p, q)
      end
    ]],
    [[
      function nearest(p, s)
        local q
        if (p - s.to):dot(s.from - s.to) <= 0 then
          q = s.to
        elseif (p - s.from):dot(s.to - s.from) <= 0 then
          q = s.from
        else
          q = s.to + (p - s.to):project(s.from - s.to)
        end
        return q, segment(p, q):length()
      end
    ]],
  },
  equivalent = {
    {
      change = "never: if v:length() < 1e-9 then",
      because = "0 / 0 is NaN, which math.min(1, t) turns into 1: the same point.",
    },
    {
      change = "if v:length() < 0 then",
      because = "0 / 0 is NaN, which math.min(1, t) turns into 1: the same point.",
    },
    {
      change = "without: return s.from, (p - s.from):length()",
      because = "0 / 0 is NaN, which math.min(1, t) turns into 1: the same point.",
    },
    {
      change = "local q = s:at(math.max(math.min(1, t), 0))",
      because = "The order of the two numbers does not matter.",
    },
    {
      change = "local q = s:at(math.max(0, math.min(t, 1)))",
      because = "The order of the two numbers does not matter.",
    },
    {
      change = "return s.to, (p - s.from):length()",
      because = "Both ends are the same point here.",
    },
    {
      change = "return s.from, (p - s.to):length()",
      because = "Both ends are the same point here.",
    },
    {
      change = "if v:length() <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
