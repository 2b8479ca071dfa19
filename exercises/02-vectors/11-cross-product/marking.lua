local function returning(normal)
  return ([[
    function facing(a, b, c)
      local function product(u, v)
        return vector(u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x)
      end
      local n = product(b - a, c - a)
      return %s
    end
  ]]):format(normal)
end

return {
  cases = {
    { ORIGIN, point(3, 0), point(1, 2), when = "the pane is level", public = true },
    { ORIGIN, point(0, 2), point(2, 0), when = "the pane faces downwards", public = true },
    { point(1, 2), point(4, 2), point(1, 2, 3), when = "the pane is upright" },
    { point(3, -7, 1), point(2, 0, -1), point(1, 3, 0) },
    { point(0.02, 0), point(0, 0.01), point(0, 0, 0.03), when = "the pane is very small" },
  },
  generate = function(random)
    local a, edge = random:point(), random:vector()
    return { a, a + edge, a + random:apart(edge) }
  end,
  count = 20,
  kinds = {
    ["the pane is level"] = function(a, b, c)
      return a.z == b.z and a.z == c.z
    end,
    ["the pane faces downwards"] = function(a, b, c)
      return (b - a):cross(c - a).z < 0
    end,
  },
  mistakes = {
    {
      name = "cross product swapped",
      say = "That is the back of the pane. Order matters: the edge to b comes first, and the edge "
        .. "to c second.",
      code = returning("-n:unit()"),
    },
    {
      name = "not made 1 long",
      say = "The direction is right, but the length grows with the pane. It should be 1.",
      code = returning("n"),
    },
    {
      name = "the y row reversed",
      say = "Check the order of the two products in the row for y.",
      code = returning("vector(n.x, -n.y, n.z):unit()"),
    },
  },
  alternatives = {
    [[
      function facing(a, b, c)
        local n = vector(0, 0, 0)
        for _, edge in ipairs({ { a, b }, { b, c }, { c, a } }) do
          local p, q = edge[1], edge[2]
          n = n + vector((p.y - q.y) * (p.z + q.z), (p.z - q.z) * (p.x + q.x),
            (p.x - q.x) * (p.y + q.y))
        end
        return n:unit()
      end
    ]],
    returning("product(c - b, a - b) / n:length()"),
    returning("(product(a - ORIGIN, b - a) + product(c - ORIGIN, a - b)):unit()"),
  },
}
