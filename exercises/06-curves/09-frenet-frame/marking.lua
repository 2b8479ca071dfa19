local function script(y, z)
  return ([[
    function bracket(c, t)
      local x, a = c:tangent(t), c:derivative(t, 2)
      if x:cross(a):length() < 1e-6 then return nil end
      local z = x:cross(a):unit()
      return frame(c:at(t), x, %s, %s)
    end
  ]]):format(y, z)
end

local ess = bezier({ point(0, 0), point(1, 2), point(2, -2), point(3, 0) })

return {
  cases = {
    { ess, 0.75, public = true },
    { ess, 0.25, when = "c turns right in plan", public = true },
    { ess, 0.5, when = "t is at an inflection", public = true },
    { bezier({ ORIGIN, point(0, 0, 1), point(0, 0, 4) }), 0.25, when = "c is straight" },
    { bezier({ ORIGIN, point(0, 0, 2), point(3, 0, 3) }), 0, when = "c heads straight up" },
    { bezier({ ORIGIN, point(2, 0.02), point(4, 0) }), 0.25, when = "the bend is very gentle" },
  },
  generate = function(random)
    local start, first = random:point(), random:vector()
    local corner = start + first
    return { bezier({ start, corner, corner + random:apart(first) }), random:number(0, 1) }
  end,
  count = 20,
  mistakes = {
    {
      name = "y along the acceleration",
      say = "Your y follows the acceleration, which leans along x wherever the speed changes. "
        .. "Square it up.",
      code = script("a:unit()", "z"),
    },
    {
      name = "left-handed",
      say = "Your z is reversed, so the frame is left-handed. Check the cross product's order.",
      code = script("z:cross(x)", "-z"),
    },
    {
      name = "y outwards",
      say = "Your y points out of the bend. It should point in, at the centre.",
      code = script("x:cross(z)", "z"),
    },
    {
      name = "y and z from the acceleration",
      say = "Your y leans along x, and so your z is too short. Take only the part of the "
        .. "acceleration that is across the velocity.",
      code = script("a:unit()", "x:cross(a:unit())"),
    },
  },
  alternatives = { script("z:cross(x)", "z") },
  equivalent = {
    { change = "if across:length() <= 1e-9 then", because = "no case is exactly at the threshold" },
  },
}
