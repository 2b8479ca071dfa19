local script = [[
  function bracket(s, u, v, length)
    local du, dv = s:derivatives(u, v)
    return segment(s:at(u, v) + length * (%s), s:at(u, v))
  end
]]

local function facade(bulge)
  return bezier_surface({
    { point(0, 0, 0), point(2, 1, 6) },
    { point(4, -bulge, 0), point(6, -1, 7) },
    { point(8, 0, 0), point(11, 2, 6) },
  })
end

return {
  cases = {
    { facade(3), 0.5, 0.5, 1, public = true },
    { torus_surface(circle(ORIGIN, 4), 1), 0.1, 0.75, 2, when = "the surface faces down" },
    { facade(2), 0, 1, 2, when = "the foot is at a corner" },
  },
  generate = function(random)
    local s = random:frame() * facade(random:number(1, 5))
    return { s, random:number(0, 1), random:number(0, 1), random:number(0.5, 4) }
  end,
  count = 12,
  mistakes = {
    {
      name = "not brought to length 1",
      say = "The direction is right, but not the length. A cross product is not of length 1.",
      code = script:format("du:cross(dv)"),
    },
    {
      name = "cross product swapped",
      say = "Your bracket is on the wrong side. The order of a cross product matters.",
      code = script:format("dv:cross(du):unit()"),
    },
    {
      name = "velocities taken to be square",
      say = "Your bracket is a little short. Two unit vectors have a cross product of length 1 "
        .. "only if they are square to each other.",
      code = script:format("du:unit():cross(dv:unit())"),
    },
  },
  alternatives = {
    script:format("frame(ORIGIN, du, dv).z_axis"),
    script:format("plane(ORIGIN, ORIGIN + du, ORIGIN + dv).normal"),
    [[
      function bracket(s, u, v, length)
        local du, dv = s:derivatives(u, v)
        return frame(s:at(u, v), du, dv) * segment(ORIGIN, point(0, 0, length))
      end
    ]],
  },
  equivalent = {
    {
      change = "return segment(foot + length * normal, foot)",
      because = "a segment is the same from either end",
    },
  },
}
