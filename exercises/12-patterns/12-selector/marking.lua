local SOLAR = [[
  function solar(panels, sun, limit, above)
    local chosen = {}
    for _, panel in ipairs(panels) do
      local low, high = math.huge, -math.huge
      for _, p in ipairs(panel.points) do
        low, high = math.min(low, p.z), math.max(high, p.z)
      end
      if %s then table.insert(chosen, panel) end
    end
    return chosen
  end
]]
local FACING = "panel.normal:dot(sun:unit()) > cos(limit)"
local SLOPE = polygon({ point(2, 2, 3), point(0, 2, 3), point(0, 0, 2), point(2, 0, 2) })

return {
  cases = {
    { { SLOPE }, Z, 45, 2, when = "a corner is exactly at the height", public = true },
    { { SLOPE }, Z, 45, 2.5, when = "only part of a panel is high enough", public = true },
    { { SLOPE }, -Z, 45, 0, when = "the sun is behind a panel" },
    { {}, Z, 30, 0, when = "there are no panels" },
  },
  count = 25,
  generate = function(random)
    local sun, limit, above = random:vector(), random:number(30, 80), random:integer(0, 4)
    local panels = {}
    for i = 1, random:integer(2, 7) do
      local angle = limit + random:pick({ -1, -1, 1 }) * random:number(2, 25)
      local normal = rotation(random:across(sun), angle) * sun
      local x = random:across(normal)
      local panel = frame(point(4 * i, 0), x, normal:cross(x))
        * polygon({ ORIGIN, point(2, 0), point(2, 2), point(0, 2) })
      local low = math.huge
      for _, corner in ipairs(panel.points) do
        low = math.min(low, corner.z)
      end
      local margin = random:pick({ -1, 1, 1 }) * random:number(0.1, 2)
      panels[i] = translation(Z * (above + margin - low)) * panel
    end
    return { panels, sun, limit, above }
  end,
  mistakes = {
    {
      name = "one high corner is enough",
      say = "You take a panel if any corner is high enough. All of them must be.",
      code = SOLAR:format(FACING .. " and high >= above"),
    },
    {
      name = "either test",
      say = "You take a panel that passes just one of the tests. It must pass both.",
      code = SOLAR:format(FACING .. " or low >= above"),
    },
    {
      name = "sun taken to have length 1",
      say = "A longer sun vector changes your choice. A dot product is a cosine only when both "
        .. "lengths are 1.",
      code = SOLAR:format("panel.normal:dot(sun) > cos(limit) and low >= above"),
    },
    {
      name = "first corner only",
      say = "You test the height of only one corner. Another may be lower, so look at them all.",
      code = SOLAR:format(FACING .. " and panel.points[1].z >= above"),
    },
  },
  alternatives = { SOLAR:format(FACING .. " and low > above - 1e-9") },
  equivalent = {
    {
      change = "return panel.normal:angle(sun) <= limit",
      because = "rounding would decide a panel exactly at the limit, so no case has one",
    },
  },
}
