return {
  cases = {
    { vector(2, 5, 1), Y, public = true },
    { vector(-3, 2), vector(2, 0), when = "u points away from v", public = true },
    { vector(0, 4, 3), vector(5, 0, 0), when = "u is at right angles to v" },
    { vector(2, 4, 6), vector(1, 2, 3), when = "u is parallel to v" },
    { vector(0, 0, 0), vector(1, 2, 2), when = "u is the zero vector" },
    { vector(3, 1, 2), vector(0.001, 0.002, 0.002), when = "v is very short" },
  },
  generate = function(random)
    return { random:vector(), random:chance(0.2) and random:direction() or random:vector() }
  end,
  kinds = {
    ["v has length 1"] = function(_, v)
      return math.abs(v:length() - 1) < 1e-9
    end,
    ["u points away from v"] = function(u, v)
      return u:dot(v) < 0
    end,
  },
  mistakes = {
    {
      name = "v taken to have length 1",
      say = "It works when v has length 1. A longer v casts no longer a shadow, so its length "
        .. "must be divided out.",
      code = "function project(u, v) return v * u:dot(v) end",
    },
    {
      name = "divided by the length once",
      say = "The length of v gets in twice: once through the dot product, and once through v "
        .. "itself. You have taken it out once.",
      code = "function project(u, v) return v * u:dot(v) / v:length() end",
    },
    {
      name = "the shadow's length",
      say = "That number is how long the shadow is. The task asks for the shadow itself, a "
        .. "vector along v.",
      code = "function project(u, v) return u:dot(v) / v:length() end",
    },
  },
  alternatives = {
    [[
      function project(u, v)
        if u:length() == 0 then return u end
        return v:unit() * u:length() * cos(u:angle(v))
      end
    ]],
    [[
      function project(u, v)
        local along = v:unit()
        return along * u:dot(along)
      end
    ]],
    [[
      function project(u, v)
        return u - v:cross(u):cross(v) / v:dot(v)
      end
    ]],
  },
}
