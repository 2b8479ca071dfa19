local WALL = polygon({ point(0, 0, 0), point(6, 0, 0), point(6, 0, 4), point(0, 0, 4) })
local KITE = polygon({ point(2, 0, 0), point(4, 0, 2), point(2, 0, 5), point(0, 0, 2) })
local CUT = "from / (from - to)"

-- An answer with four gaps: the sign of a height, when and where to cut, and when to keep.
local CLIP = [[
  function clip(panel, roof)
    local function height(p)
      local d = %s(p - roof.origin):dot(roof.normal)
      return math.abs(d) < 1e-9 and 0 or d
    end
    local corners, kept = panel.points, {}
    for i, b in ipairs(corners) do
      local a = corners[i - 1] or corners[#corners]
      local from, to = height(a), height(b)
      if %s then kept[#kept + 1] = segment(a, b):at(%s) end
      if %s then kept[#kept + 1] = b end
    end
    if #kept > 2 then return polygon(kept) end
  end
]]

return {
  cases = {
    { WALL, plane(point(0, 0, 6), Z), when = "the whole panel is behind the plane", public = true },
    { WALL, plane(point(0, 0, -1), Z), public = true },
    { KITE, plane(point(0, 0, 2), Z), public = true },
    { WALL, plane(ORIGIN, Z) },
    { WALL, plane(point(0, 0, 4), Z) },
    { KITE, plane(ORIGIN, Z) },
    { KITE, plane(point(0, 0, 2), -Z) },
    { WALL, plane(point(0, 0, 3.95), Z) },
    { WALL, plane(point(0, 0, 0.05), Z) },
    { WALL, plane(point(0, 1, 0), Y), when = "the whole panel is behind the plane" },
    {
      WALL, plane(point(0, 0, 0.1 + 0.2 - 0.3), Z),
      when = "rounding leaves an edge a hair off the plane",
    },
  },
  generate = function(random)
    local f, count, radius = random:frame(), random:integer(3, 7), random:number(2, 6)
    local corners = {}
    for i = 1, count do
      corners[i] = f * polar(radius, i * 360 / count + random:integer(-15, 15))
    end
    while true do
      local normal = random:apart(f.z_axis)
      local roof = plane(f * random:point({ flat = true, size = 3 }), normal)
      local nearest = math.huge
      for _, corner in ipairs(corners) do
        nearest = math.min(nearest, distance(corner, roof))
      end
      if nearest > 0.05 then
        return { polygon(corners), roof }
      end
    end
  end,
  kinds = {
    ["a corner is on the plane"] = function(panel, roof)
      for _, corner in ipairs(panel.points) do
        if distance(corner, roof) < 1e-9 then
          return true
        end
      end
      return false
    end,
    ["nothing is left"] = function(panel, roof)
      for _, corner in ipairs(panel.points) do
        if (corner - roof.origin):dot(roof.normal) < -1e-9 then
          return false
        end
      end
      return true
    end,
  },
  mistakes = {
    {
      name = "the wrong side kept",
      say = "You keep the offcut. The part to keep is behind the plane, where the signed distance "
        .. "is negative.",
      code = CLIP:format("-", "from * to < 0", CUT, "to <= 0"),
    },
    {
      name = "no new corners",
      say = "You drop the corners in front of the plane, but add none. Each side that crosses the "
        .. "plane needs a new corner where it does.",
      code = CLIP:format("", "false", CUT, "to <= 0"),
    },
    {
      name = "cut at the middle of a side",
      say = "Your new corners are halfway along their sides. The crossing is nearer to the end "
        .. "that is nearer to the plane.",
      code = CLIP:format("", "from * to < 0", "0.5", "to <= 0"),
    },
    {
      name = "cut measured from the wrong end",
      say = "Your new corners are on the right sides, but measured from the wrong end. t is 0 at "
        .. "the start of the side.",
      code = CLIP:format("", "from * to < 0", "to / (to - from)", "to <= 0"),
    },
    {
      name = "corners on the plane dropped",
      say = "A corner exactly on the plane belongs to the trimmed panel. Keep it too.",
      code = CLIP:format("", "from * to < 0", CUT, "to < 0"),
    },
  },
  alternatives = {
    [[
      function clip(panel, roof)
        local corners, kept, any = panel.points, {}, false
        for i = #corners, 1, -1 do
          local a, b = corners[i], corners[i - 1] or corners[#corners]
          local from, to = roof.normal:dot(roof.origin - a), roof.normal:dot(roof.origin - b)
          any = any or from > 1e-6
          if from >= 0 then kept[#kept + 1] = a end
          if (from >= 0) ~= (to >= 0) then kept[#kept + 1] = a + (b - a) * from / (from - to) end
        end
        if any then return polygon(kept) end
      end
    ]],
  },
  equivalent = {
    {
      change = "if from / to < 0 then",
      because = "It only repeats a corner that is on the plane.",
    },
    {
      change = "if math.abs(d) <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
