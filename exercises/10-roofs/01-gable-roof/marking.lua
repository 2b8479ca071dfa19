local BY_RIDGE = [[
  function house(length, width, eave, slope)
    local half = width / 2
    local ridge = %s
    local gable = polygon({
      point(0, -half, 0), point(0, half, 0), point(0, half, eave),
      point(0, 0, ridge), point(0, -half, eave),
    })
    return extrude(gable, length * X)
  end
]]

local SWAPPED = "Your roof is steep when it should be shallow, and shallow when it should be "
  .. "steep. Check the normal with a slope of 0: it should point straight up."

return {
  cases = {
    { 10, 6, 3, 45, public = true },
    { 4, 9, 2.5, 20, when = "the house is wider than it is long", public = true },
    { 8, 7, 2, 75, when = "the roof is very steep" },
    { 12, 5, 6, 5, when = "the roof is nearly flat" },
  },
  generate = function(random)
    local length, width = random:number(4, 16), random:number(3, 10)
    return { length, width, random:number(2, 7), random:integer(15, 65) }
  end,
  count = 12,
  kinds = {
    ["the slope is 45 degrees"] = function(_, _, _, slope)
      return slope == 45
    end,
  },
  mistakes = {
    {
      name = "sine and cosine swapped",
      say = SWAPPED,
      code = BY_RIDGE:format("eave + half / tan(slope)"),
    },
    {
      name = "sine and cosine swapped, in the starter's block",
      say = SWAPPED,
      code = BY_RIDGE:format("eave + half / tan(slope)") .. [[
        local whole = house
        function house(length, width, eave, slope)
          local top = plane(point(0, 0, eave + width * tan(slope)), Z)
          return intersect(whole(length, width, eave, slope), half_space(top))
        end
      ]],
    },
    {
      name = "rise over the whole width",
      say = "Your roof rises twice as far as it should. Each slope covers only half the width.",
      code = BY_RIDGE:format("eave + width * tan(slope)"),
    },
    {
      name = "sine for tangent",
      say = "Your ridge is too low. The sine gives the rise for a length along the slope, but the "
        .. "width is measured level.",
      code = BY_RIDGE:format("eave + half * sin(slope)"),
    },
    {
      name = "roofs alone",
      say = "Your solid is endless: it has two roofs, but no walls and no floor. The block has "
        .. "those, so intersect with it too.",
      code = [[
        function house(length, width, eave, slope)
          local south = half_space(plane(point(0, -width / 2, eave), rotation(X, slope) * Z))
          return intersect(south, reflection(plane(ORIGIN, Y)) * south)
        end
      ]],
    },
  },
  alternatives = {
    BY_RIDGE:format("eave + half * tan(slope)"),
    [[
      function house(length, width, eave, slope)
        local ridge = point(0, 0, eave + width / 2 * tan(slope))
        local block = box(point(0, -width / 2, 0), point(length, width / 2, 100))
        local sky = half_space(plane(ridge, rotation(X, slope) * -Z))
        return subtract(block, sky, reflection(plane(ORIGIN, Y)) * sky)
      end
    ]],
  },
  equivalent = {
    {
      change = "local block = box(point(length, half, top), point(0, -half, 0))",
      because = "Either corner of a box may come first.",
    },
    {
      change = "local south = plane(point(1, -half, eave), -Y * sin(slope) + Z * cos(slope))",
      because = "The point moves within its plane.",
    },
    {
      change = "local south = plane(point(-1, -half, eave), -Y * sin(slope) + Z * cos(slope))",
      because = "The point moves within its plane.",
    },
    {
      change = "local north = plane(point(1, half, eave), Y * sin(slope) + Z * cos(slope))",
      because = "The point moves within its plane.",
    },
    {
      change = "local north = plane(point(-1, half, eave), Y * sin(slope) + Z * cos(slope))",
      because = "The point moves within its plane.",
    },
    {
      change = "return intersect(half_space(south), block, half_space(north))",
      because = "The order of these arguments does not matter.",
    },
    {
      change = "return intersect(block, half_space(north), half_space(south))",
      because = "The order of these arguments does not matter.",
    },
  },
}
