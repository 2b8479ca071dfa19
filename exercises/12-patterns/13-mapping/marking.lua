local PROFILE = [[
  function profile(f, low, high, base, rise)
    local values, points = {}, {}
    for i = 0, 12 do values[i + 1] = f(low + (high - low) * i / 12) end
    local least, most = math.min(table.unpack(values)), math.max(table.unpack(values))
    %s
    for i, value in ipairs(values) do
      local share = most - least > 1e-9 and (value - least) / (most - least) or 0
      points[i] = base:at((i - 1) / 12) + Z * rise * share
    end
    return points
  end
]]
local BASE = segment(ORIGIN, point(12, 0))

return {
  cases = {
    { "bowl", -2, 2, BASE, 3, public = true },
    { "level", 0, 1, BASE, 3, when = "all the values are equal", public = true },
    { "dip", -3, 1, BASE, 2, when = "all the values are negative" },
    { "wave", 0, 90, segment(point(1, 1, 1), point(4, 9, 3)), 5 },
  },
  count = 20,
  generate = function(random)
    local name, from = random:pick({ "wave", "bowl", "dip" }), random:point()
    local unit, low = name == "wave" and 60 or 1, random:number(-3, 1)
    local base = segment(from, from + random:vector({ flat = true }) + Z * random:number(-1, 1))
    return { name, low * unit, (low + random:number(2, 6)) * unit, base, random:number(1, 6) }
  end,
  mistakes = {
    {
      name = "values not mapped",
      say = "You multiply the values by the rise as they are. They do not run from 0 to 1, so map "
        .. "them from their own range first.",
      code = PROFILE:format("if most > least then least, most = 0, 1 end"),
    },
    {
      name = "range starts from zero",
      say = "Your range of values always takes in 0. Find the least and greatest among the 13 "
        .. "values alone.",
      code = PROFILE:format("least, most = math.min(least, 0), math.max(most, 0)"),
    },
    {
      name = "greatest starts from zero",
      say = "When every value is negative, you take 0 for the greatest. Start that search from a "
        .. "number lower than any value.",
      code = PROFILE:format("if most > least then most = math.max(most, 0) end"),
    },
  },
  alternatives = { PROFILE:format("") },
  equivalent = {
    {
      change = "least, greatest = math.min(value, least), math.max(greatest, value)",
      because = "the lesser of two is the same in either order",
    },
    {
      change = "least, greatest = math.min(least, value), math.max(value, greatest)",
      because = "the greater of two is the same in either order",
    },
  },
}
