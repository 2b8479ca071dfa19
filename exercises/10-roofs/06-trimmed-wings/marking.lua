local RUN_ON = [[
  function farmhouse(p, q, r, width)
    local u, v, past = (q - p):unit(), (q - r):unit(), %s
    local a = wing(p, q + past * u, { width = width })
    local b = wing(r, q + past * v, { width = width })
    return %s
  end
]]
local BOTH = "union(a:trimmed(b, u), b:trimmed(a, v))"

return {
  cases = {
    { point(0, 8), ORIGIN, point(-9, 0), 4, when = "the house turns right", public = true },
    { point(10, 0), ORIGIN, polar(9, 60), 5, when = "the corner is sharp", public = true },
    { point(-8, 0), ORIGIN, point(6, 6), 4, when = "the corner is blunt" },
    { polar(9, 60), ORIGIN, point(10, 0), 6, when = "the corner is sharp" },
  },
  generate = function(random)
    local q, width = random:point({ flat = true, whole = true }), random:integer(3, 6)
    local first = 5 * random:integer(0, 71)
    local second = first + random:pick({ -1, 1 }) * random:pick({ 65, 75, 90, 90, 110, 130 })
    local p = q + (polar(random:integer(10, 14), first) - ORIGIN)
    return { p, q, q + (polar(random:integer(10, 14), second) - ORIGIN), width }
  end,
  count = 10,
  kinds = {
    ["the corner is sharp"] = function(p, q, r)
      return (p - q):angle(r - q) < 89
    end,
    ["the corner is a right angle"] = function(p, q, r)
      return math.abs((p - q):angle(r - q) - 90) < 1
    end,
  },
  mistakes = {
    {
      name = "wings stop at the corner",
      say = "There is a notch at the outer corner. Trimming only takes away, so the wings must "
        .. "first reach past q.",
      code = RUN_ON:format("0", "union(a, b)"),
    },
    {
      name = "run on by half the width",
      say = "Half the width past q is enough for a right angle. A sharper corner reaches further, "
        .. "and yours has lost its tip.",
      code = RUN_ON:format("width / 2", BOTH),
    },
    {
      name = "not trimmed",
      say = "Both wings stick out past the corner. trimmed returns a new wing and leaves the old "
        .. "one as it was, so it is the new ones that you must join.",
      code = RUN_ON:format("width", "union(a, b)"),
    },
    {
      name = "one wing trimmed",
      say = "One wing still sticks out, which makes a T. In an L, each is trimmed by the other.",
      code = RUN_ON:format("width", "union(a:trimmed(b, u), b)"),
    },
    {
      name = "trimmed backwards",
      say = "You have kept the stubs and lost the wings. The direction points at the part of a "
        .. "wing that is to go.",
      code = RUN_ON:format("width", "union(a:trimmed(b, -u), b:trimmed(a, -v))"),
    },
    {
      name = "trimmed along the other wing",
      say = "Your wings are not cut back at the corner. Trim each in the direction in which it "
        .. "runs on past q, not the direction of the other wing.",
      code = RUN_ON:format("width", "union(a:trimmed(b, v), b:trimmed(a, u))"),
    },
  },
  alternatives = {
    RUN_ON:format("20", BOTH),
    RUN_ON:format("width", "union(slice(a, plane(q, u - v)), (slice(b, plane(q, v - u))))"),
    [[
      function farmhouse(p, q, r, width)
        local u, v = (q - p):unit(), (r - q):unit()
        local a = wing(p, q + 2 * width * u, { width = width })
        local b = wing(q - 2 * width * v, r, { width = width })
        return roofscape({ b:trimmed(a, u * v:dot(u) - v), a:trimmed(b, u - v * u:dot(v)) })
      end
    ]],
  },
  equivalent = {
    {
      change = "local from_p, from_r = (q - p), (q - r):unit()",
      because = "The wing runs on further, and the extra is trimmed off.",
    },
    {
      change = "local from_p, from_r = (q - p):unit(), (q - r)",
      because = "The wing runs on further, and the extra is trimmed off.",
    },
    {
      change = "local a = wing(q + width * from_p, p, { width = width })",
      because = "A wing is the same from either end.",
    },
    {
      change = "local b = wing(q + width * from_r, r, { width = width })",
      because = "A wing is the same from either end.",
    },
  },
}
