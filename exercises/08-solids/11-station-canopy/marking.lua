-- This draws each member once, with every bar as a polyline over the ridge.
local script = [[
  function station(radius, bars, nx, ny)
    local centre = point(radius * cos(22.5), -radius * sin(22.5))
    local spine = frame(ORIGIN, X + Y, Z) * arc(centre, radius, 157.5, 90)
    local s, tip = radius / 50, spine.to
    local section = polygon({ point(0, s, 0), point(0, -s, 0), point(0, 0, -2 * s) })
    local rib = sweep(spine:steady_frame(0) * section, polyline(spine:divide(6)), { scale = 0.5 })
    local h, z = tip.x, tip.z
    local part = { segment(point(0, 0, z), tip) }
    part[2] = segment(point(h, 0, z + radius / 4), point(0, 0, z))
    for k = 1, bars do
      local x, top = h * k / bars, z + radius / 4 * k / bars
      part[#part + 1] = polyline({ point(x, x, z), point(x, 0, top), %s })
    end
    for t = 0.25, %s, 0.25 do
      local p = spine:at(t)
      part[#part + 1] = segment(p + (z - p.z) * Z, p)
    end
    local ribs, members = {}, {}
    for k = 0, 4 * nx * ny - 1 do
      local f = translation(%s * vector(k // 4 %% nx, k // 4 // nx)) * rotation(Z, -90 * k)
      ribs[k + 1], members[k + 1] = f * rib, f * part
    end
    return ribs, flatten(members)
  end
]]
local mirrored = "point(x, -x, z)"

return {
  cases = {
    { 20, 3, 1, 1, when = "there is one tree", public = true },
    { 12, 1, 1, 2, when = "each pane has one bar" },
  },
  generate = function(random)
    return { random:number(10, 25), random:integer(2, 4), 1, 1 }
  end,
  count = 1,
  mistakes = {
    {
      name = "panes not mirrored",
      say = "Every other pane is bare. Turning one pane gives four, and a tree has eight.",
      code = script:format("", "0.75", "2 * h"),
    },
    {
      name = "trees half a roof apart",
      say = "Your roofs overlap. From the hub to the edge is only half a roof's width.",
      code = script:format(mirrored, "0.75", "h"),
    },
    {
      name = "no struts",
      say = "The ribs and the roof are right. The struts between them are missing.",
      code = script:format(mirrored, "0", "2 * h"),
    },
  },
  alternatives = { script:format(mirrored, "0.75", "2 * h") },
  equivalent = {
    {
      change = "return frame(ORIGIN, X - Y, Z) * arc(ORIGIN + centre, radius, 157.5, 90)",
      because = "the mirror and the quarter turns give the same tree",
    },
    {
      change = "local hub, peak = point(0, 0, tip.z), point(0, tip.x, tip.z + radius / 4)",
      because = "the mirror and the quarter turns give the same tree",
    },
    {
      change = "local hub, peak = point(0, 0, tip.z), point(tip.y, 0, tip.z + radius / 4)",
      because = "x and y are equal along the spine",
    },
    { change = "for i = 0, bars do", because = "the extra member has no length" },
    {
      change = "table.insert(pane, segment(ridge:at(i / bars), valley:at(i / bars)))",
      because = "a segment is the same from either end",
    },
    { change = "for i = 1, 4 do", because = "the extra member has no length" },
    {
      change = "table.insert(quarter, segment(point(p.x, p.y, hub.z), p))",
      because = "a segment is the same from either end",
    },
    {
      change = "table.insert(quarter, segment(p, point(p.y, p.x, hub.z)))",
      because = "x and y are equal along the spine",
    },
    {
      change = "table.insert(quarter, segment(p, point(p.y, p.y, hub.z)))",
      because = "x and y are equal along the spine",
    },
    { change = "for angle = 0, 271, 90 do", because = "the loop stops at the same step" },
    {
      change = "local place = translation(2 * tip.y * vector(i, j)) * rotation(Z, angle)",
      because = "x and y are equal along the spine",
    },
  },
}
