-- `a` and `b` are the unit normals of the sides before and after a corner.
local script = [[
  function strips(points, depth)
    local far, made = {}, {}
    for i, p in ipairs(points) do
      local j, k = math.max(i - 1, 1), math.min(i, #points - 1)
      local a = Z:cross(points[j + 1] - points[j]):unit()
      local b = Z:cross(points[k + 1] - points[k]):unit()
      far[i] = p + depth * (%s)
      if i > 1 then made[i - 1] = polygon({ far[i - 1], far[i], p, points[i - 1] }) end
    end
    return made
  end
]]

return {
  cases = {
    { { ORIGIN, point(6, 0), point(6, -5) }, 2, when = "the path turns right", public = true },
    { { ORIGIN, point(4, 3) }, 2, when = "the path has one side", public = true },
    { { ORIGIN, point(3, 0), point(8, 0) }, 1, when = "the path runs straight on" },
    { { ORIGIN, point(9, 0), point(3, 8) }, 1, when = "the path turns by more than 90 degrees" },
  },
  generate = function(random)
    local points, heading = { random:point({ flat = true }) }, random:number(0, 360)
    for i = 1, random:integer(2, 4) do
      points[i + 1] = points[i] + (polar(random:number(8, 14), heading) - ORIGIN)
      heading = heading + random:pick({ -1, 1 }) * random:number(15, 80)
    end
    return { points, random:number(1, 3) }
  end,
  count = 20,
  mistakes = {
    {
      name = "far corner at the depth along the mitre",
      say = "The strips get thinner at the corners. A far corner is `depth` from each side, so it "
        .. "is more than that from the corner of the path.",
      code = script:format("(a + b):unit()"),
    },
    {
      name = "offset to the right",
      say = "The strips are on the right of the path. Swapping a cross product turns it round.",
      code = script:format("-(a + b) / (1 + a:dot(b))"),
    },
    {
      name = "turn without its sign",
      say = "It works where the path turns left. At a right turn the corner slides the other way, "
        .. "so the turn needs a sign.",
      code = script:format("b + b:cross(Z) * tan(a:angle(b) / 2)"),
    },
  },
  alternatives = {
    script:format("(a + b) / (1 + a:dot(b))"),
    script:format("(a + b):unit() / cos(a:angle(b) / 2)"),
  },
  equivalent = {
    {
      change = "local far_p = far_corner(p, here, along[i - 1] or here, depth)",
      because = "both sides of a mitre reach the same far corner",
    },
    {
      change = "local far_q = far_corner(q, along[i + 1] or here, here, depth)",
      because = "both sides of a mitre reach the same far corner",
    },
  },
}
