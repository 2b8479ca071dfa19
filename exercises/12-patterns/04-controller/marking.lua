local STUDY = [[
  function study(tops, azimuth, altitude)
    local g = graph()
    g:input("azimuth", azimuth)
    g:input("altitude", altitude)
    local function towards(a, b) return spherical(1, a, 90 - b) - ORIGIN end
    g:node("sun", { "azimuth", "altitude" }, function(a, b) return %s end)
    g:node("shadows", { "sun", "azimuth", "altitude" }, function(sun, a, b)
      return collect(tops, function(top)
        return segment(intersect(line(top, %s), plane(ORIGIN, Z)), top - Z * top.z)
      end)
    end)
    return g
  end
]]

return {
  cases = {
    { { point(0, 0, 2) }, 0, 45, public = true },
    { { point(1, 2, 4), point(-3, 1, 1) }, 200, 10, when = "the sun is low" },
  },
  count = 12,
  generate = function(random)
    local tops = {}
    for i = 1, random:integer(1, 4) do
      tops[i] = random:point({ flat = true }) + Z * random:number(1, 6)
    end
    return { tops, random:number(0, 360), random:number(15, 75) }
  end,
  mistakes = {
    {
      name = "shadows go round the controller",
      say = "Your shadows follow the angles, but not a new sun. Make them from the sun node alone.",
      code = STUDY:format("towards(a, b)", "towards(a, b)"),
    },
    {
      name = "sun fixed at the first angles",
      say = "Your sun stays put when the angles are set. Use the values that the node's function "
        .. "receives, and not those that study was called with.",
      code = STUDY:format("towards(azimuth, altitude)", "sun"),
    },
    {
      name = "altitude from overhead",
      say = "Your sun is high when it should be low. The altitude is measured up from the ground.",
      code = STUDY:format("towards(a, 90 - b)", "sun"),
    },
  },
  alternatives = { STUDY:format("towards(a, b)", "sun") },
  equivalent = {
    {
      change = "return segment(top - sun * top.z / sun.z, foot)",
      because = "a segment is the same from either end",
    },
  },
}
