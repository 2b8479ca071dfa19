-- This makes one pane for each step round the tube, and turns copies of it round the ring.
local script = [[
  function canopy(ring, tube, place, step)
    local glass, ground, turn = {}, plane(ORIGIN, Z), rotation(Z, step)
    for b = step, %s, step do
      local p = point(ring + tube * cos(b), 0, tube * sin(b))
      local q = point(ring + tube * cos(b - step), 0, tube * sin(b - step))
      for a = step, 360, step do
        local pane = place * rotation(Z, a) * polygon({ p, turn * p, turn * q, q })
        local pieces = pane:clip(ground)
        %s
      end
    end
    return glass
  end
]]
local keep = "glass[#glass + 1] = pieces[1]"

return {
  cases = {
    { 6, 2, translation(-0.5 * Z), 45, when = "the torus is level", public = true },
    { 6, 2, translation(5 * Z), 90, when = "all of it is above the ground" },
    { 6, 2, translation(-5 * Z), 90, when = "all of it is under the ground" },
    { 8, 3, translation(-Z) * rotation(Y, 70), 40, when = "the torus stands like an arch" },
  },
  generate = function(random)
    local place = translation(-1.37 * Z) * rotation(X, random:integer(10, 28))
    return { random:integer(8, 12), random:integer(3, 5), place, random:pick({ 40, 45, 60 }) }
  end,
  count = 3,
  mistakes = {
    {
      name = "panes not trimmed",
      say = "Some of your panes go into the ground. Keep the trimmed pieces, not the whole panes.",
      code = script:format("360", "if #pieces > 0 then glass[#glass + 1] = pane end"),
    },
    {
      name = "half the tube",
      say = "You have only the upper half of the tube. Once it is tilted, the underside can "
        .. "rise out of the ground too.",
      code = script:format("180", keep),
    },
    {
      name = "lists within the list",
      say = "Your list holds lists. clip gives a list of pieces, so insert each piece, and not "
        .. "the list.",
      code = script:format("360", "glass[#glass + 1] = pieces"),
    },
    {
      name = "first panes made twice",
      say = "Some panes are there twice. 360 degrees is the same place as 0, so a loop should "
        .. "visit only one of them.",
      code = script:format("360 + step", keep),
    },
  },
  alternatives = {
    script:format("360", keep),
    [[
      function canopy(ring, tube, place, step)
        local ground = place:inverse() * plane(ORIGIN, Z)
        local glass = {}
        for b = step, 360, step do
          local p = point(ring + tube * cos(b), 0, tube * sin(b))
          local q = point(ring + tube * cos(b - step), 0, tube * sin(b - step))
          local pane = polygon({ p, rotation(Z, step) * p, rotation(Z, step) * q, q })
          for a = step, 360, step do
            table.insert(glass, (rotation(Z, a) * pane):clip(ground))
          end
        end
        return place * flatten(glass)
      end
    ]],
  },
  equivalent = {
    { change = "for a = 0, 361 - step, step do", because = "the loop stops at the same step" },
    { change = "for b = 0, 361 - step, step do", because = "the loop stops at the same step" },
    {
      change = "local a2, b2 = a - step, b + step",
      because = "the same panes are made, each from another corner",
    },
    {
      change = "local a2, b2 = a + step, b - step",
      because = "the same panes are made, each from another corner",
    },
  },
}
