local script = [[
  function tower(radius, bays, storeys)
    local half = 180 / bays
    local bay = scope("cylindrical", ORIGIN, {
      radius = { radius - 0.5, radius }, angle = { -half, half }, z = { 0, 3 }, sides = 6 * bays,
    })
    local function light(shape)
      return split(split(shape, "x", { "~1", 1.2, "~1" })[2], "z", { 0.6, 2, "~1" })[2]
    end
    local pierced, all = subtract(bay, %s), {}
    for i = 1, bays do
      for j = 0, storeys - 1 do
        table.insert(all, translation(3 * j * Z) * rotation(Z, (2 * i - 1) * half) * pierced)
      end
    end
    return all
  end
]]

return {
  cases = {
    { 2, 5, 1, when = "there is one storey", public = true },
    { 1.8, 4, 3, when = "there are only four bays" },
  },
  generate = function(random)
    return { random:number(2.5, 3.5), random:integer(6, 8), 1 }
  end,
  count = 1,
  mistakes = {
    {
      name = "wrapped too late",
      say = "Your windows leave slivers of wall at their inner edges. Wrap the whole bay first, "
        .. "and then split that box.",
      code = script:format("round_arch(light(bay)).opening"),
    },
    {
      name = "square heads",
      say = "Your windows have square heads. Fit an arch into each, and subtract its opening.",
      code = script:format("light(wrap(bay))"),
    },
    {
      name = "wedge-shaped windows",
      say = "Your windows are wedges, which narrow inwards. Fit an arch into a box, and cut that.",
      code = script:format("light(bay)"),
    },
  },
  alternatives = {
    script:format(
      "box(point(0, -0.6, 0.6), point(9, 0.6, 2)), "
        .. "cylinder(point(0, 0, 2), point(9, 0, 2), 0.6, { sides = 48 })"
    ),
    [[
      function tower(radius, bays, storeys)
        local wall = scope("cylindrical", ORIGIN, {
          radius = { radius - 0.5, radius }, z = { 0, 3 * storeys },
        })
        return apply(tile(tile(wall, "angle", 360 / bays), "z", 3), function(bay)
          local level = split(wrap(bay), "z", { 0.6, "~1", 0.4 })[2]
          return subtract(bay, round_arch(split(level, "x", { "~1", 1.2, "~1" })[2]).opening)
        end)
      end
    ]],
  },
  equivalent = {
    { change = "without: sides = 6 * bays,", because = "the task does not fix the facets" },
    { change = "sides = 7 * bays,", because = "the task does not fix the facets" },
    {
      change = 'return apply(tile(tile(wall, "z", 3), "angle", 361 / bays), pierced)',
      because = "tile rounds to the same number of bays",
    },
  },
}
