local function returning(share)
  return ([[
    function sunlight(n, s)
      local x, y, z = n.x * s.x, n.y * s.y, n.z * s.z
      return %s
    end
  ]]):format(share)
end

return {
  cases = {
    { vector(0, -0.6, 0.8), vector(0, -0.6, 0.8), when = "the panel faces the sun", public = true },
    { X, vector(-0.6, 0, 0.8), when = "the sun is behind the panel", public = true },
    { Y, vector(0.6, 0, 0.8), when = "the light grazes the panel" },
    { Z, vector(1, 2, 2) / 3, when = "the panel is level" },
    { Y, vector(0, 0.02, 1):unit() },
    { Y, vector(0, -0.02, 1):unit(), when = "the sun is behind the panel" },
  },
  generate = function(random)
    return { random:direction(), random:direction() }
  end,
  count = 24,
  kinds = {
    ["the sun is behind the panel"] = function(normal, sun)
      return normal:dot(sun) < 0
    end,
  },
  mistakes = {
    {
      name = "negative sunlight",
      say = "The dot product is right, but a panel cannot catch less than nothing. Deal with the "
        .. "sun being behind it.",
      code = returning("x + y + z"),
    },
    {
      name = "lit from behind",
      say = "Your panel catches light on its back too. A negative result should become 0, not "
        .. "lose its sign.",
      code = returning("math.abs(x + y + z)"),
    },
    {
      name = "z left out",
      say = "Only x and y are counted. The dot product has a third part, for height.",
      code = returning("math.max(0, x + y)"),
    },
    {
      name = "products not added",
      say = "Those are the right three products. Add them up, to get one number.",
      code = returning("vector(x, y, z)"),
    },
  },
  alternatives = {
    returning("math.max(z + y + x, 0)"),
    returning("math.max(0, 1 - (n - s):length() ^ 2 / 2)"),
  },
  equivalent = {
    { change = "if share <= 0 then", because = "a share of 0 gives 0 either way" },
  },
}
