local CUT = [[
  function porch_roof(width, eave, overhang)
    local hall = wing(point(-6, 0), point(6, 0), { width = 10, eave = 4, overhang = overhang })
    local porch = wing(point(0, -9), ORIGIN, { width = width, eave = eave, overhang = overhang })
    return (filter(subtract(%s):faces(), function(face) return face.normal.z > 1e-6 end))
  end
]]

return {
  cases = {
    { 4, 4, 0.5, when = "the eaves are equal", public = true },
    { 2, 2, 0.5, when = "the porch's ridge is below the hall's eave", public = true },
    { 4, 4.25, 0.8, when = "the porch's eave is the higher" },
    { 4, 3.75, 0.6 },
    { 4, 3, 0, when = "there is no overhang" },
    { 6, 4, 1, when = "the eaves are equal" },
  },
  generate = function(random)
    local eave = random:pick({ 2.25, 2.75, 3.25, 3.75, 4, 4, 4.25, 4.75 })
    return { random:integer(2, 6), eave, random:pick({ 0.3, 0.4, 0.6, 0.8 }) }
  end,
  count = 10,
  kinds = {
    ["the porch's eave is the lower"] = function(_, eave)
      return eave < 4
    end,
  },
  mistakes = {
    {
      name = "not stopped",
      say = "Your roofs run on inside the hall, to its middle. Cut the hall out of them.",
      code = CUT:format("porch.outer, translation(20 * Y) * hall"),
    },
    {
      name = "always stopped by the overhang",
      say = "A low roof of yours stops under the edge of the hall's overhang, and leaves a gap. It "
        .. "should run on to the wall.",
      code = CUT:format("porch.outer, hall.outer"),
    },
    {
      name = "never stopped by the overhang",
      say = "Low porches work. When the porch's eave is as high as the hall's, your roof goes on "
        .. "through the hall's overhang, where the two should meet in a valley.",
      code = CUT:format("porch.outer, hall.mass"),
    },
    {
      name = "equal eaves taken as lower",
      say = "Only equal eaves go wrong. They meet in a valley: neither runs under the other.",
      code = CUT:format("porch.outer, eave <= 4 and hall.mass or hall.outer"),
    },
    {
      name = "no overhang on the porch",
      say = "Your roof stops at the porch's own walls. As a solid, a wing has no overhangs: they "
        .. "belong to its outer solid.",
      code = CUT:format("porch, eave < 4 and hall.mass or hall.outer"),
    },
  },
  alternatives = {
    [[
      function porch_roof(width, eave, overhang)
        local hall = wing(point(-6, 0), point(6, 0), { width = 10, eave = 4, overhang = overhang })
        local options = { width = width, eave = eave, overhang = overhang }
        local porch = wing(point(0, -9), ORIGIN, options)
        return subtract(porch.outer, eave < 4 and hall or hall.outer):faces("top")
      end
    ]],
    [[
      function porch_roof(width, eave, overhang)
        local wall = eave < 4 and -5 or -5 - overhang
        local x, low, ridge = width / 2 + overhang, eave - overhang, eave + width / 2
        local function stop(z) return math.max(wall, z - 9) end
        local corners = {
          point(0, stop(ridge), ridge), point(0, -9 - overhang, ridge),
          point(x, -9 - overhang, low), point(x, stop(low), low),
        }
        local bend = wall + 9
        if low < bend - 1e-9 and bend < ridge - 1e-9 then
          table.insert(corners, point(ridge - bend, wall, bend))
        end
        local east = polygon(corners)
        return { reflection(plane(ORIGIN, X)) * east, east }
      end
    ]],
  },
  equivalent = {
    {
      change = "local hall = wing(point(6, 0), point(-6, 0), { width = 10, eave = 4, "
        .. "overhang = overhang })",
      because = "A wing is the same from either end.",
    },
    {
      change = "local hall = wing(point(-7, 0), point(6, 0), { width = 10, eave = 4, "
        .. "overhang = overhang })",
      because = "The porch is far from the ends of the hall.",
    },
    {
      change = "local hall = wing(point(-6, 0), point(7, 0), { width = 10, eave = 4, "
        .. "overhang = overhang })",
      because = "The porch is far from the ends of the hall.",
    },
    {
      change = "local porch = wing(ORIGIN, point(0, -9), { width = width, eave = "
        .. "eave, overhang = overhang })",
      because = "A wing is the same from either end.",
    },
    {
      change = "if face.normal.z >= 0.1 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
