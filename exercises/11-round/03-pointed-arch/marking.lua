local script = [[
  function doorway(panel, e)
    local width, depth, height = panel:size()
    local w = width / 2
    local z = height - %s
    local function drum(x)
      return cylinder(point(x, 0, z), point(x, depth, z), w + e, { sides = %d })
    end
    local above = box(point(-9, 0, z), point(19, depth, z + 19))
    local head = intersect(%s(drum(w - e), drum(w + e)), above)
    return panel.frame * union(head, box(ORIGIN, point(width, depth, z)))
  end
]]
local rise = "math.sqrt((w + e) ^ 2 - e ^ 2)"

return {
  cases = {
    { box(ORIGIN, point(2, 0.5, 3)), 0, when = "e is 0", public = true },
    {
      translation(vector(1, 2, 1)) * rotation(Z, 120) * box(ORIGIN, point(4, 1, 5)),
      2,
      when = "the panel is turned",
      public = true,
    },
    { box(ORIGIN, point(1, 0.4, 3)), 1.5, when = "the centres are outside the panel" },
    { box(ORIGIN, point(5, 1, 3.5)), 0.5, when = "the straight part is short" },
  },
  generate = function(random)
    local w = random:number(0.6, 2.5)
    local corner = point(2 * w, random:number(0.4, 1.5), 2 * w + random:number(0.5, 3))
    local place = translation(random:vector({ size = 3 })) * rotation(Z, random:integer(0, 359))
    return { place * box(ORIGIN, corner), w * random:number(0.3, 1.5) }
  end,
  count = 5,
  mistakes = {
    {
      name = "rise is the half-span",
      say = "Your apex is above the panel. A pointed arch rises more than half its span.",
      code = script:format("w", 32, "intersect"),
    },
    {
      name = "rise is the radius",
      say = "Your apex is too low. The arcs cross before their tops, so the rise is less than "
        .. "the radius.",
      code = script:format("math.min(w + e, height - 0.1)", 32, "intersect"),
    },
    {
      name = "both drums whole",
      say = "Your head has two humps. Keep only the space that the two drums share.",
      code = script:format(rise, 32, "union"),
    },
  },
  alternatives = {
    [[
      function doorway(panel, e)
        local width, depth, height = panel:size()
        local w = width / 2
        local rise = math.sqrt(w * w + 2 * w * e)
        local corners = { ORIGIN, point(width, 0, 0) }
        for i = -10, 10 do
          local angle = atan2(rise, e) * (1 - math.abs(i) / 10)
          local x = ((w + e) * cos(angle) - e) * (i < 0 and 1 or -1)
          table.insert(corners, point(w + x, 0, height - rise + (w + e) * sin(angle)))
        end
        return panel.frame * extrude(polygon(corners), depth * Y)
      end
    ]],
    script:format(rise, 32, "intersect"),
    script:format(rise, 96, "intersect"),
    [[
      function doorway(panel, e)
        local width, depth, height = panel:size()
        local w = width / 2
        local rise = math.sqrt(w * (w + 2 * e))
        local function half(way)
          local centre = frame(point(w, 0, height - rise) - way * e, way, Z, Y)
          local drum = scope("cylindrical", centre, {
            radius = { 0, w + e }, angle = { 0, 90 }, z = { 0, depth },
          })
          return within(drum, scope("cartesian", centre, { x = { e, math.huge } }))
        end
        local below = box(ORIGIN, point(width, depth, height - rise))
        return panel.frame * union(below, half(X), half(-X))
      end
    ]],
  },
  equivalent = {
    {
      change = "local centre = below:spot(0.5, 1, 1) - along * offset",
      because = "the two drums change places",
    },
    {
      change = "angle = { -1, 180 },",
      because = "what the drums then share is inside the lower box",
    },
    {
      change = "angle = { 0, 181 },",
      because = "what the drums then share is inside the lower box",
    },
    {
      change = "return union(within(drum(-e), drum(e)), below)",
      because = "a union does not depend on order",
    },
    {
      change = "return union(below, within(drum(e), drum(-e)))",
      because = "both scopes share the same space in either order",
    },
  },
}
