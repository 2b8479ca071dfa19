local CROSSED_GABLES = [[
  local function gabled(corner, across, along, slope)
    local ridge = corner + across / 2 + (3 + across:length() / 2 * tan(slope)) * Z
    local other = corner + across
    return extrude(polygon({ corner, other, other + 3 * Z, ridge, corner + 3 * Z }), along)
  end
  function house(length, width, slope, end_slope)
    local corner = point(0, -width / 2)
    local function lengthwise(s) return gabled(corner, width * Y, length * X, s) end
    local function crosswise(s) return gabled(corner, length * X, width * Y, s) end
    return %s
  end
]]

return {
  cases = {
    { 10, 6, 45, 45, public = true },
    { 6, 6, 50, 50, when = "the roof comes to a point", public = true },
    { 8, 6, 55, 20, when = "the ridge runs crosswise", public = true },
    { 5, 9, 35, 35, when = "the ridge runs crosswise" },
    { 12, 7, 70, 80, when = "the roofs are very steep" },
  },
  generate = function(random)
    local length, width = random:integer(5, 16), random:integer(4, 10)
    return { length, width, 5 * random:integer(4, 13), 5 * random:integer(4, 13) }
  end,
  count = 12,
  kinds = {
    ["the two slopes are the same"] = function(_, _, slope, end_slope)
      return slope == end_slope
    end,
  },
  mistakes = {
    {
      name = "one slope all round",
      say = "All four of your roofs have the same slope. The two ends have one of their own.",
      code = CROSSED_GABLES:format("intersect(lengthwise(slope), crosswise(slope))"),
    },
    {
      name = "gabled ends",
      say = "Your end walls go up to the ridge, as gables. Each needs a roof of its own.",
      code = CROSSED_GABLES:format("lengthwise(slope)"),
    },
    {
      name = "slopes exchanged",
      say = "The slopes have changed places. end_slope is for the walls that face along x.",
      code = CROSSED_GABLES:format("intersect(lengthwise(end_slope), crosswise(slope))"),
    },
    {
      name = "sine and cosine swapped",
      say = "Your roofs are steep when they should be shallow, and shallow when they should be "
        .. "steep. Check the normal with a slope of 0: it should point straight up.",
      code = CROSSED_GABLES:format("intersect(lengthwise(90 - slope), crosswise(90 - end_slope))"),
    },
    {
      name = "no ground",
      say = "Your building is endless: its walls go down for ever. The ground is a half-space "
        .. "too, with a normal that points down. Intersect it with the sides.",
      code = [[
        function house(length, width, slope, end_slope)
          local function corner(eave, s)
            return {
              half_space(plane(eave, -s * Y)),
              half_space(plane(eave, -s * X)),
              half_space(plane(eave, rotation(s * X, slope) * Z)),
              half_space(plane(eave, rotation(-s * Y, end_slope) * Z)),
            }
          end
          local near, far = point(0, -width / 2, 3), point(length, width / 2, 3)
          return intersect(corner(near, 1), corner(far, -1))
        end
      ]],
    },
  },
  alternatives = { CROSSED_GABLES:format("intersect(lengthwise(slope), crosswise(end_slope))") },
  equivalent = {
    {
      change = "local south = side(point(1, -width / 2), -Y, slope)",
      because = "The point moves within its plane.",
    },
    {
      change = "local south = side(point(-1, -width / 2), -Y, slope)",
      because = "The point moves within its plane.",
    },
    {
      change = "local north = side(point(1, width / 2), Y, slope)",
      because = "The point moves within its plane.",
    },
    {
      change = "local north = side(point(-1, width / 2), Y, slope)",
      because = "The point moves within its plane.",
    },
    {
      change = "local east = side(point(length, 1), X, end_slope)",
      because = "The point moves within its plane.",
    },
    {
      change = "local east = side(point(length, -1), X, end_slope)",
      because = "The point moves within its plane.",
    },
    {
      change = "return intersect(south, ground, north, west, east)",
      because = "The order of these arguments does not matter.",
    },
    {
      change = "return intersect(ground, north, south, west, east)",
      because = "The order of these arguments does not matter.",
    },
    {
      change = "return intersect(ground, south, west, north, east)",
      because = "The order of these arguments does not matter.",
    },
    {
      change = "return intersect(ground, south, north, east, west)",
      because = "The order of these arguments does not matter.",
    },
  },
}
