local function tower(radii)
  local floors = {}
  for i, radius in ipairs(radii) do
    floors[i] = arc(point(0, 0, 3 * (i - 1)), radius, 0, 40)
  end
  return floors
end

local script = [[
  function clad(floors, chord)
    local panels, moulds, widths = {}, {}, {}
    for i = 2, #floors do
      local above, p, q = floors[i], nil, nil
      for _, sill in ipairs(floors[i - 1]:divide_by_chord(chord)) do
        local head = above:at(above:closest_parameter(sill))
        if p then
          local panel, w, new = polygon({ p, q, head, sill }), distance(q, head), true
          for k, known in ipairs(widths) do new = new and not (%s) end
          panels[#panels + 1] = panel
          if new then moulds[#moulds + 1] = panel end
          if %s then widths[#widths + 1] = w end
        end
        p, q = sill, head
      end
    end
    return panels, moulds
  end
]]
local near = "math.abs(w - known) < 0.01"

return {
  cases = {
    { tower({ 10, 10, 10 }), 2, when = "the tower is straight", public = true },
    { tower({ 10, 10, 10.035, 10.105 }), 2, when = "the heads grow little by little" },
    { tower({ 10, 10, 9.5, 9.5 }), 2, when = "an early mould is needed again" },
    { tower({ 10, 10, 10.0475, 9.995 }), 2, when = "heads differ by about 0.01" },
  },
  generate = function(random)
    local radii = {}
    for i = 1, random:integer(2, 4) do
      radii[i] = 10.137 + random:number(-0.1, 0.1)
    end
    return { tower(radii), random:number(1.5, 2.5) }
  end,
  count = 4,
  mistakes = {
    {
      name = "compared with every panel",
      say = "You have too few moulds. Compare a head with the moulds only, or many small "
        .. "differences can add up to a big one.",
      code = script:format(near, "true"),
    },
    {
      name = "compared with the last mould",
      say = "You have too many moulds. A panel may share any earlier one, not only the latest.",
      code = script:format("k == #widths and " .. near, "new"),
    },
    {
      name = "signed difference",
      say = "Narrower panels never get a mould from you. A difference counts in both directions.",
      code = script:format("w - known < 0.01", "new"),
    },
  },
  alternatives = { script:format(near, "new") },
  equivalent = {
    {
      change = "if math.abs(width - known) < 0.01 then",
      because = "no case is exactly on the threshold",
    },
    {
      change = "local width = distance(right, left)",
      because = "a distance does not depend on order or direction",
    },
  },
}
