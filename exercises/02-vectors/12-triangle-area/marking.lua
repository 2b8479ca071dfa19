local function returning(area)
  return ("function glass_area(a, b, c) local u, v = b - a, c - a return %s end"):format(area)
end

-- The corners that are in line lie along an axis, so that a method with a square root gives 0 too.
return {
  cases = {
    { ORIGIN, point(4, 0), point(0, 0, 3), when = "the angle at a is 90", public = true },
    { point(1, 2), point(3, 2), point(5, 2), when = "the corners are in line", public = true },
    { point(1, 1), point(2, 5), point(6, 2), when = "the corners run clockwise" },
    { point(3, -7, 1), point(2, 0, -1), point(1, 3, 0) },
    { ORIGIN, point(0.02, 0), point(0.01, 0.03), when = "the pane is very small" },
  },
  generate = function(random)
    local a, edge = random:point(), random:vector()
    return { a, a + edge, a + random:apart(edge) }
  end,
  count = 20,
  kinds = {
    ["the angle at a is 90"] = function(a, b, c)
      return math.abs((b - a):dot(c - a)) < 1e-9
    end,
    ["the pane is level"] = function(a, b, c)
      return a.z == b.z and a.z == c.z
    end,
  },
  mistakes = {
    {
      name = "the whole parallelogram",
      say = "That is the area of the whole parallelogram on two edges. The pane is only part of "
        .. "it.",
      code = returning("u:cross(v):length()"),
    },
    {
      name = "an edge taken for the height",
      say = "One edge is the triangle's height only if it is at right angles to the other. The "
        .. "cross product allows for the angle between them.",
      code = returning("u:length() * v:length() / 2"),
    },
    {
      name = "the area in plan",
      say = "That is the area of the pane's shadow on the ground. A leaning pane is larger.",
      code = returning("math.abs(u:cross(v).z) / 2"),
    },
    {
      name = "a vector for an area",
      say = "The cross product is a vector, and an area is a number. Measure the vector.",
      code = returning("u:cross(v) / 2"),
    },
  },
  alternatives = {
    returning("u:length() * (v - v:project(u)):length() / 2"),
    returning("0.5 * u:length() * v:length() * sin(u:angle(v))"),
    [[
      function glass_area(a, b, c)
        local p, q, r = distance(a, b), distance(b, c), distance(c, a)
        local s = (p + q + r) / 2
        return math.sqrt(s * (s - p) * (s - q) * (s - r))
      end
    ]],
  },
  equivalent = {
    { change = "return (v):cross(u):length() / 2", because = "a reversed vector is just as long" },
  },
}
