local function returning(rafter)
  return ("function rafter(u, v) return %s end"):format(rafter)
end

return {
  cases = {
    { vector(3, 4), vector(3, 4, 2), public = true },
    { vector(4, 0), vector(-1, 1), when = "v leans away from u", public = true },
    { vector(1, 2, 2), vector(2, 4, 4), when = "u is parallel to v" },
    { Y, vector(1, 2, 3), when = "u has length 1" },
    { vector(5, 1), vector(0.002, 0.001, 0.002), when = "v is very short" },
  },
  generate = function(random)
    local u = random:vector()
    local along = random:number(0.3, 1.5) * random:pick({ 1, -1 })
    return { u, along * u + random:across(u) }
  end,
  count = 24,
  kinds = {
    ["v leans away from u"] = function(u, v)
      return u:dot(v) < 0
    end,
    ["u has length 1"] = function(u)
      return math.abs(u:length() - 1) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "the ordinary projection",
      say = "That is the shadow of u on v. Here u is the shadow, so the right angle is at the tip "
        .. "of u, and the rafter is the long side.",
      code = returning("u:project(v)"),
    },
    {
      name = "u taken to have length 1",
      say = "Your rafter's shadow is always 1 long. It should be as long as u. Remember that a "
        .. "dot product with u has the length of u in it too.",
      code = returning("v * u:length() / u:dot(v)"),
    },
    {
      name = "the sign lost",
      say = "When v leans away from u, your rafter's shadow falls backwards. A length is never "
        .. "negative, but a dot product keeps the sign.",
      code = returning("v * u:length() / v:project(u):length()"),
    },
    {
      name = "as long as its shadow",
      say = "Your rafter is as long as u. A sloping rafter must be longer than its shadow.",
      code = returning("v:unit() * u:length()"),
    },
  },
  alternatives = {
    returning("v * u:dot(u) / u:dot(v)"),
    returning("v:unit() * u:length() / cos(u:angle(v))"),
  },
}
