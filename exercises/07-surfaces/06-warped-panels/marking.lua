local function roof(near, far)
  return bezier_surface({
    { point(0, 0, 0), point(0, 8, near) },
    { point(4, 0, 2), point(5, 8, 2) },
    { point(9, 0, 0), point(9, 7, far) },
  })
end

local script = [[
  function warped(s, nu, nv, limit)
    return (filter(s:panels(nu, nv), function(panel)
      local a, b, c, d = table.unpack(panel.points)
      return %s > limit
    end))
  end
]]

return {
  cases = {
    { roof(4, 4), 4, 3, 0.15, public = true },
    { roof(-4, -4), 4, 3, 0.15, when = "panels twist both ways" },
    { hyperboloid(circle(ORIGIN, 2), 3, 6), 6, 3, 0.01, when = "every panel is flat" },
  },
  generate = function(random)
    local s = random:frame() * roof(random:number(-4, 4), random:number(2, 5))
    return { s, random:integer(3, 5), random:integer(2, 4), random:number(0.05, 0.25) }
  end,
  count = 10,
  mistakes = {
    {
      name = "corner to plane",
      say = "You reject too many. A corner is about twice as far from the plane of the other "
        .. "three as the diagonals are from each other.",
      code = script:format("distance(d, plane(a, b, c))"),
    },
    {
      name = "signed gap",
      say = "You miss the panels that twist one of the two ways. A gap is never negative.",
      code = script:format("(b - a):dot((c - a):cross(d - b):unit())"),
    },
    {
      name = "middles of the diagonals",
      say = "Diagonals need not pass closest at their middles. Find the shortest distance.",
      code = script:format("distance(segment(a, c):at(0.5), segment(b, d):at(0.5))"),
    },
  },
  alternatives = {
    script:format("math.abs((b - a):dot((c - a):cross(d - b):unit()))"),
    script:format("distance(segment(a, c), segment(b, d))"),
  },
  equivalent = {
    {
      change = "return distance(line(p[2], p[4]), line(p[1], p[3]))",
      because = "a distance does not depend on order or direction",
    },
    {
      change = "return distance(line(p[3], p[1]), line(p[2], p[4]))",
      because = "a distance does not depend on order or direction",
    },
    {
      change = "return distance(line(p[1], p[3]), line(p[4], p[2]))",
      because = "a distance does not depend on order or direction",
    },
    { change = "if warp(panel) >= limit then", because = "no case is exactly on the threshold" },
  },
}
