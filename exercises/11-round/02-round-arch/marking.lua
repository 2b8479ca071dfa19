local script = [[
  function arch(panel, ring, stones)
    local width, depth, height = panel:size()
    local r, parts = width / 2, {}
    local springing = %s
    local upright = frame(point(r, %s, springing), -X, Z)
    for i = 1, stones do
      parts[i] = scope("cylindrical", upright, {
        radius = { r - ring, r },
        angle = { 180 * (i - 1) / stones, 180 * i / stones },
        z = { 0, depth },
        sides = %d,
      })
    end
    table.insert(parts, box(ORIGIN, point(ring, depth, springing)))
    table.insert(parts, box(point(width - ring, 0, 0), point(width, depth, springing)))
    return %s * parts
  end
]]

return {
  cases = {
    {
      translation(vector(2, 1, 1)) * rotation(Z, 40) * box(ORIGIN, point(3, 0.5, 4)),
      0.4,
      5,
      when = "the panel is turned",
      public = true,
    },
    { box(ORIGIN, point(5, 1, 3)), 0.5, 7, when = "the panel is wider than it is high" },
    { box(ORIGIN, point(2, 3, 3)), 0.3, 2, when = "the panel is very deep" },
  },
  generate = function(random)
    local width = random:number(2, 5)
    local corner = point(width, random:number(0.4, 1.5), width / 2 + random:number(0.5, 3))
    local place = translation(random:vector({ size = 3 })) * rotation(Z, random:integer(0, 359))
    return { place * box(ORIGIN, corner), random:number(0.3, 0.7), random:integer(3, 11) }
  end,
  count = 5,
  mistakes = {
    {
      name = "springs from the top",
      say = "Your arch stands on top of the panel. It should spring one radius below the top.",
      code = script:format("height", "0", 32, "panel.frame"),
    },
    {
      name = "ring in front",
      say = "Your ring stands in front of its jambs. Check which way its frame's z axis points.",
      code = script:format("height - r", "-depth", 32, "panel.frame"),
    },
    {
      name = "ring behind",
      say = "Your ring stands behind its jambs. Check which way its frame's z axis points.",
      code = script:format("height - r", "depth", 32, "panel.frame"),
    },
    {
      name = "world axes",
      say = "Your arch stays put when the panel is moved or turned. Build it in `panel.frame`.",
      code = script:format("height - r", "0", 32, "WORLD"),
    },
  },
  alternatives = {
    [[
      function arch(panel, ring, stones)
        local width, depth, height = panel:size()
        local r = width / 2
        local jamb = box(ORIGIN, point(ring, depth, height - r))
        local parts = { panel.frame * jamb, panel.frame * translation((width - ring) * X) * jamb }
        for i = 1, stones do
          local corners = {}
          for k = 0, 6 do
            local angle = (i - k / 6) * 180 / stones
            local centre, way = point(r, 0, height - r), vector(cos(angle), 0, sin(angle))
            corners[1 + k], corners[14 - k] = centre + r * way, centre + (r - ring) * way
          end
          table.insert(parts, panel.frame * extrude(polygon(corners), depth * Y))
        end
        return parts
      end
    ]],
    script:format("height - r", "0", 32, "panel.frame"),
    script:format("height - r", "0", 64, "panel.frame"),
    script:format("height - r", "0", 16, "panel.frame"),
    [[
      function arch(panel, ring, stones)
        local width, depth, height = panel:size()
        local r, step = width / 2, 180 / stones
        local stone = scope("cylindrical", ORIGIN, {
          radius = { r - ring, r }, angle = { 0, step }, z = { -depth, 0 },
        })
        local jamb = box(ORIGIN, point(ring, depth, height - r))
        local parts = { jamb, translation((width - ring) * X) * jamb }
        for i = 1, stones do
          parts[2 + i] = frame(point(r, 0, height - r), X, Z) * rotation(Z, (i - 1) * step) * stone
        end
        return panel.frame * parts
      end
    ]],
  },
  equivalent = {
    {
      change = 'return flatten({ tile(head, "angle", 181 / stones), jambs[1], jambs[3] })',
      because = "tile rounds to the same number of stones",
    },
  },
}
