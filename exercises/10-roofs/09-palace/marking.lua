local BOTH_SIDES = [[
  local function range(p, q)
    local profile = { { slope = 70, rise = 2.5 }, { slope = 25 } }
    return wing(p, q, { width = 8, eave = 6, profile = profile })
  end
  local function pavilion(x, y, size, eave)
    local profile = { { slope = 35, run = 1 }, { slope = 58 } }
    local options = { width = size, eave = eave, profile = profile, ends = "hip" }
    return wing(point(x, y - size / 2), point(x, y + size / 2), options)
  end
  function palace(half, depth, bays)
    local signs, west_offset, front = { -1, 1 }, 3.8, 3.8
    local east_offset, free = nil, depth - 11
    %s
    local main = range(point(half, 0), point(-half, 0))
    local parts = { main }
    for _, sign in ipairs(signs) do
      local x = sign * half
      local side = range(point(x, -depth), point(x, 0))
      table.insert(parts, { side, pavilion(x, 0, 12, 11), pavilion(x, -depth, 10, 8) })
      for i = 1, bays do
        local y = -6 - free * (i - 0.5) / bays
        local offset = sign < 0 and west_offset or east_offset or -front
        table.insert(parts, side:dormer(point(x + offset, y)))
      end
    end
    for i = 1, bays do
      local x = (half - 6) * ((2 * i - 1) / bays - 1)
      table.insert(parts, main:dormer(point(x, -front)))
    end
    return union(flatten(parts))
  end
]]

return {
  cases = {
    { 20, 16, 1, when = "there is one bay", public = true },
    { 11, 27, 2, when = "the court is deep and narrow" },
  },
  generate = function(random)
    return { random:integer(12, 20), random:integer(20, 30), random:integer(2, 3) }
  end,
  count = 2,
  mistakes = {
    {
      name = "no west half",
      say = "The east half is right, but the west half is missing. Mirroring makes copies, and "
        .. "they must go into the roofscape too.",
      code = BOTH_SIDES:format("signs = { 1 }"),
    },
    {
      name = "west half moved, not mirrored",
      say = "The dormers of the west range face away from the court. That half should be a mirror "
        .. "image of the east, and yours is a moved copy.",
      code = BOTH_SIDES:format("west_offset = -3.8"),
    },
    {
      name = "dormers flush with the wall",
      say = "The fronts of your dormers are flush with the walls. They should stand a little way "
        .. "back, nearer the axis of their range.",
      code = BOTH_SIDES:format("west_offset, front = 4, 4"),
    },
    {
      name = "dormers on the outer walls",
      say = "The dormers of both side ranges face away from the court. It lies between them, so "
        .. "the east range's court wall is its west one.",
      code = BOTH_SIDES:format("west_offset, east_offset = -3.8, 3.8"),
    },
    {
      name = "pavilions taken as equal",
      say = "The dormers of the side ranges are too close together. The pavilions at their two "
        .. "ends are not the same size.",
      code = BOTH_SIDES:format("free = depth - 12"),
    },
  },
  alternatives = { BOTH_SIDES:format("") },
  equivalent = {
    {
      change = "return wing(q, p, { width = 8, eave = 6, profile = MANSARD })",
      because = "A wing is the same from either end.",
    },
    {
      change = "local reach = size / 2 * Y",
      because = "A pavilion is square.",
    },
    {
      change = "return wing(centre + reach, centre - reach, options)",
      because = "A wing is the same from either end.",
    },
    {
      change = "local main = range(point(half, 0), point(-half, 0))",
      because = "A wing is the same from either end.",
    },
    {
      change = "local side = range(point(half, -depth), point(half, 0))",
      because = "A wing is the same from either end.",
    },
    {
      change = "local side = range(point(half, 1), point(half, -depth))",
      because = "That end is buried in the pavilion.",
    },
    {
      change = "local side = range(point(half, -1), point(half, -depth))",
      because = "That end is buried in the pavilion.",
    },
    {
      change = "row(side, point(half - 3.8, 5 - depth), point(half - 3.8, -6), bays),",
      because = "The row is the same from either end.",
    },
    {
      change = "local middle = row(main, point(half - 6, -3.8), point(6 - half, -3.8), bays)",
      because = "The row is the same from either end.",
    },
  },
}
