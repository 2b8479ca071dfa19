local function answer(y, z)
  return ([[
    function panel_frame(a, b, c)
      local x = (b - a):unit()
      local n = x:cross(c - a):unit()
      return frame(a, x, %s, %s)
    end
  ]]):format(y, z)
end

return {
  cases = {
    { point(1, 1), point(4, 1), point(1, 3), public = true },
    { point(1, 1), point(4, 1), point(2, -3), when = "the panel faces down", public = true },
    { point(0, 2, 0), point(0, 2, 3), point(4, 2, 1), when = "b is straight above a" },
    { ORIGIN, point(3, 0, 1), point(-4, 1, 0), when = "the corner at a is blunt" },
    { ORIGIN, point(0.02, 0.01), point(0, 0.02, 0.01), when = "the panel is very small" },
  },
  generate = function(random)
    local a, edge = random:point(), random:vector()
    return { a, a + edge, a + (random:chance(0.2) and random:across(edge) or random:apart(edge)) }
  end,
  kinds = {
    ["the corner at a is a right angle"] = function(a, b, c)
      return math.abs((b - a):angle(c - a) - 90) < 1e-6
    end,
  },
  mistakes = {
    {
      name = "y points at c",
      say = "Your y axis points straight at c. That is square to x only if the corner at a "
        .. "happens to be a right angle.",
      code = answer("(c - a):unit()", "n"),
    },
    {
      name = "y reversed",
      say = "Your y axis points away from c's side. Swapping the two vectors of a cross product "
        .. "reverses it.",
      code = answer("x:cross(n)", "n"),
    },
    {
      name = "normal reversed",
      say = "Your y and z axes both point backwards. Check the order in the cross product that "
        .. "gives z.",
      code = answer("x:cross(n)", "-n"),
    },
    {
      name = "cross product taken to have length 1",
      say = "Your axes point the right way, but y and z do not have length 1. A cross product is "
        .. "as long as the area between its two vectors.",
      code = answer("x:cross(c - a):cross(x)", "x:cross(c - a)"),
    },
  },
  alternatives = {
    [[
      function panel_frame(a, b, c)
        local x, y = (b - a) / distance(a, b), (c - closest(line(a, b), c)):unit()
        return translation(a - ORIGIN) * frame(ORIGIN, x, y, x:cross(y))
      end
    ]],
    [[
      function panel_frame(a, b, c)
        local x = (b - a):unit()
        local y = (c - a - (c - a):project(x)):unit()
        return frame(a, x, y, x:cross(y))
      end
    ]],
  },
}
