local function script(factor, velocity)
  return ([[
    function hodograph(points, t)
      local vectors, row = {}, {}
      for i = 2, #points do
        vectors[i - 1] = (points[i] - points[i - 1]) * %s
        row[i - 1] = vectors[i - 1]
      end
      for last = #row - 1, 1, -1 do
        for i = 1, last do row[i] = (1 - t) * row[i] + t * row[i + 1] end
      end
      return vectors, %s
    end
  ]]):format(factor, velocity or "row[1]")
end

local arch = { point(0, 0), point(1, 2), point(2, 0) }

return {
  cases = {
    { arch, 0.5, public = true },
    { arch, 0, when = "t is 0", public = true },
    { arch, 1, when = "t is 1" },
    { { ORIGIN, ORIGIN, point(2, 3), point(5, 0) }, 0, when = "the cutter starts from rest" },
  },
  generate = function(random)
    return { random:points(random:integer(3, 6)), random:number(0, 1) }
  end,
  count = 20,
  kinds = {
    ["there are four points"] = function(points)
      return #points == 4
    end,
  },
  mistakes = {
    {
      name = "legs not scaled",
      say = "Your vectors point the right way but are too short. The legs share one unit of t, "
        .. "so more legs mean more speed.",
      code = script("1"),
    },
    {
      name = "points counted for the degree",
      say = "Your vectors are a little too long. The degree counts the legs, not the points.",
      code = script("#points"),
    },
    {
      name = "always cubic",
      say = "The degree is 3 only when there are four points. Work it out from the list.",
      code = script("3"),
    },
    {
      name = "a point for the velocity",
      say = "That point is the tip of the velocity's arrow. Return the arrow itself, a vector.",
      code = script("(#points - 1)", "ORIGIN + row[1]"),
    },
  },
  alternatives = {
    script("(#points - 1)"),
    [[
      function hodograph(points, t)
        local degree, vectors = #points - 1, {}
        for i = 1, degree do vectors[i] = degree * (points[i + 1] - points[i]) end
        local behind = bezier({ table.unpack(points, 1, degree) })
        local ahead = bezier({ table.unpack(points, 2) })
        return vectors, degree * (ahead:at(t) - behind:at(t))
      end
    ]],
  },
}
