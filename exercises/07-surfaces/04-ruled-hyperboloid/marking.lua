local script = [[
  function lattice(base, top, height, twist, n)
    local rods = {}
    for _, turn in ipairs({ %s }) do
      local rod = segment(cylindrical(top, turn, height), point(base, 0))
      for i = 0, n - 1 do table.insert(rods, rotation(Z, 360 / n * i) * rod) end
    end
    return rods
  end
]]

return {
  cases = {
    { 3, 3, 8, 120, 6, public = true },
    { 3, 2, 6, 180, 5, when = "the twist is a half turn" },
  },
  generate = function(random)
    local base, top = random:number(2, 6), random:number(1, 5)
    return { base, top, random:number(5, 12), random:number(20, 160), random:integer(3, 9) }
  end,
  count = 10,
  mistakes = {
    {
      name = "one family",
      say = "All your rods lean the same way round. Each foot needs a second, leaning back.",
      code = script:format("twist"),
    },
    {
      name = "twist shared between the families",
      say = "Your waist is too wide. Each rod turns by the whole twist, not by half of it.",
      code = script:format("twist / 2, -twist / 2"),
    },
  },
  alternatives = {
    script:format("-twist, twist"),
    [[
      function lattice(base, top, height, twist, n)
        local rod = segment(cylindrical(top, twist, height), point(base, 0))
        local rods = {}
        for i = 0, n - 1 do
          local turn = rotation(Z, 360 * i / n)
          table.insert(rods, turn * rod)
          table.insert(rods, turn * reflection(plane(ORIGIN, Y)) * rod)
        end
        return rods
      end
    ]],
  },
  equivalent = {
    {
      change = "table.insert(rods, segment(cylindrical(top, angle + twist, height), foot))",
      because = "a segment is the same from either end",
    },
    {
      change = "table.insert(rods, segment(cylindrical(top, angle - twist, height), foot))",
      because = "a segment is the same from either end",
    },
  },
}
