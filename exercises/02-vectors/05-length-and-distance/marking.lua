local function returning(length)
  return ("function cable_length(p, q) local v = q - p return %s end"):format(length)
end

return {
  cases = {
    { point(1, 1), point(4, 5), when = "the cable is level", public = true },
    { point(2, 3, 1), point(2, 3, 1), when = "p and q are the same point", public = true },
    { point(2, 1, 6), point(2, 1, 1), when = "the cable hangs straight down" },
    { ORIGIN, point(-2, -3, -6), when = "p is at the origin" },
    { point(1, 1, 1), point(1.001, 1.002, 1.002), when = "the cable is very short" },
  },
  generate = function(random)
    return { random:point(), random:point() }
  end,
  count = 20,
  kinds = {
    ["the cable is level"] = function(p, q)
      return p.z == q.z
    end,
    ["p is at the origin"] = function(p)
      return p == ORIGIN
    end,
  },
  mistakes = {
    {
      name = "no square root",
      say = "That is the square of the length. One step is left.",
      code = returning("v.x ^ 2 + v.y ^ 2 + v.z ^ 2"),
    },
    {
      name = "height left out",
      say = "That is the length in plan. The cable climbs or falls as well, so z counts too.",
      code = returning("math.sqrt(v.x ^ 2 + v.y ^ 2)"),
    },
    {
      name = "the sides added",
      say = "That is the way round by the dashed lines. The straight way is shorter: add their "
        .. "squares, and take one root of the total.",
      code = returning("math.abs(v.x) + math.abs(v.y) + math.abs(v.z)"),
    },
  },
  alternatives = {
    returning("(math.sqrt(v.x * v.x + v.y * v.y) ^ 2 + (p.z - q.z) ^ 2) ^ 0.5"),
    returning("math.sqrt(v:dot(v))"),
  },
}
