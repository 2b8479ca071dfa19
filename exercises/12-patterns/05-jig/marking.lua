local TRUSS = [[
  function truss(a, b, bays, depth)
    local step = (b - a) / bays
    local up = %s
    local members = { segment(b, a) }
    for i = 0, bays - 1 do
      local peak = a + step * (i + 0.5) + up * depth
      table.insert(members, polyline({ a + step * i, peak, a + step * (i + 1) }))
      if i < %s then table.insert(members, segment(peak, peak + step)) end
    end
    return members
  end
]]
local UP = "step:cross(Z):cross(step):unit()"

return {
  cases = {
    { point(0, 0, 0), point(9, 0, 0), 3, 1, public = true },
    { point(1, 1, 0), point(1, 5, 2), 1, 2, when = "there is one bay", public = true },
    { point(4, 2, 5), point(-6, -1, 0), 5, 1.5 },
  },
  count = 8,
  generate = function(random)
    local a = random:point()
    local run = random:direction({ flat = true }) * random:number(5, 15)
    local rise = random:chance(0.25) and 0 or random:number(-6, 6)
    return { a, a + run + Z * rise, random:integer(1, 4), random:number(0.5, 3) }
  end,
  kinds = {
    ["the chord is level"] = function(a, b)
      return a.z == b.z
    end,
  },
  mistakes = {
    {
      name = "peaks straight up",
      say = "Your peaks stand straight above the bays. On a slope they should lean with the "
        .. "truss, square to its chord.",
      code = TRUSS:format("Z", "bays - 1"),
    },
    {
      name = "top chord too long",
      say = "Your top chord runs on past the last peak. It has one piece fewer than the bottom.",
      code = TRUSS:format(UP, "bays"),
    },
  },
  alternatives = { TRUSS:format(UP, "bays - 1") },
  equivalent = {
    {
      change = "table.insert(members, segment(right, left))",
      because = "a segment is the same from either end",
    },
    {
      change = "table.insert(members, segment(peak, left))",
      because = "a segment is the same from either end",
    },
    {
      change = "table.insert(members, segment(right, peak))",
      because = "a segment is the same from either end",
    },
    {
      change = "table.insert(members, segment(peak + X * bay, peak))",
      because = "a segment is the same from either end",
    },
  },
}
