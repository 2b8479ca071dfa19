local function script(changes)
  return ([[
    function bend(c, t)
      local v, a = c:derivative(t), c:derivative(t, 2)
      local n = v:cross(a)
      if n:length() < 1e-12 then return nil end
      local r = %s
      return circle(c:at(t) + r * (%s):unit(), r, %s)
    end
  ]]):format(
    changes.radius or "v:length() ^ 3 / n:length()",
    changes.inwards or "n:cross(v)",
    changes.normal or "-n"
  )
end

local ess = bezier({ point(0, 0), point(1, 2), point(2, -2), point(3, 0) })

return {
  cases = {
    { bezier({ point(-2, 2), point(0, -2), point(2, 2) }), 0.5, public = true },
    { bezier({ ORIGIN, point(1, 0), point(4, 0) }), 0.25, when = "c is straight", public = true },
    { ess, 0.5, when = "t is at an inflection" },
    { ess, 0, when = "t is at the start" },
    { arc(point(1, 2, 3), 2, 0, 120, X), 0.3, when = "c is an upright arc" },
    { bezier({ ORIGIN, point(2, 0.02), point(4, 0) }), 0.25, when = "the bend is very gentle" },
  },
  generate = function(random)
    local p, u = random:point(), random:vector()
    return { bezier({ p, p + u, p + u + random:apart(u) }), random:number(0, 1) }
  end,
  count = 20,
  kinds = {
    ["c is not bending at t"] = function(c, t)
      return c:curvature(t) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "centre along the acceleration",
      say = "Your centre lies along the acceleration. Part of that only changes the speed, and "
        .. "must be taken away first.",
      code = script({ inwards = "a" }),
    },
    {
      name = "curvature for radius",
      say = "Your radius is the curvature. A sharper bend should have a smaller circle.",
      code = script({ radius = "n:length() / v:length() ^ 3" }),
    },
    {
      name = "centre on the outside",
      say = "Your circle is the right size, but it is on the outside of the bend.",
      code = script({ inwards = "v:cross(n)" }),
    },
    {
      name = "always level",
      say = "Your circle always lies level. It should lie in the plane of the velocity and the "
        .. "acceleration, so it needs a normal that is square to both.",
      code = script({ normal = "Z" }),
    },
  },
  alternatives = { script({}) },
  equivalent = {
    { change = "if across:length() <= 1e-9 then", because = "no case is exactly at the threshold" },
    {
      change = "return circle(c:at(t) + radius * across:unit(), radius, (a):cross(v))",
      because = "the normal may face either way",
    },
  },
}
