local script = [[
  function apse(radius, across, up)
    local function piece(radii, angle, altitude)
      return scope("spherical", ORIGIN, {
        radius = radii, angle = angle, altitude = altitude, sides = %d,
      })
    end
    local a, b, edge, coffers = 180 / across, 72 / up, %s, {}
    for i = 1, across do
      for j = 1, up do
        local angle = { a * (i - 1 + edge), a * (i - edge) }
        table.insert(coffers, piece(%s, angle, { b * (j - 1 + edge), b * (j - edge) }))
      end
    end
    return subtract(piece({ radius, radius + 0.5 }, { 0, 180 }, { 0, 72 }), coffers)
  end
]]
local inner = "{ radius - 0.2, radius + 0.3 }"

return {
  cases = {
    { 2, 1, 1, when = "there is one coffer", public = true },
    { 1.5, 2, 3, when = "there are more rows than columns" },
  },
  generate = function(random)
    return { random:number(1.5, 3), random:integer(3, 4), random:integer(1, 2) }
  end,
  count = 1,
  mistakes = {
    {
      name = "coffers outside",
      say = 'Your coffers are on the outside. "radius" runs outwards, but "y" runs inwards.',
      code = script:format(32, "0.2", "{ radius + 0.2, radius + 0.5 }"),
    },
    {
      name = "holes",
      say = "Your coffers go right through the shell. Split them along the radius too.",
      code = script:format(32, "0.2", "{ radius, radius + 0.5 }"),
    },
  },
  alternatives = {
    script:format(48, "0.2", inner),
    [[
      local function scope(_, _, sizes)
        local from, to, corners = sizes.altitude[1], sizes.altitude[2], {}
        local n = math.ceil((to - from) / 20)
        for i = 0, n do
          local way = rotation(Y, -from - (to - from) * i / n) * X
          corners[1 + i] = ORIGIN + sizes.radius[1] * way
          corners[2 * n + 2 - i] = ORIGIN + sizes.radius[2] * way
        end
        local options = { angle = sizes.angle[2] - sizes.angle[1], sides = 20 }
        return rotation(Z, sizes.angle[1]) * revolve(polygon(corners), Z, options)
      end
    ]] .. script:format(20, "0.2", inner),
    [[
      function apse(radius, across, up)
        local shell = scope("spherical", ORIGIN, {
          radius = { radius, radius + 0.5 }, angle = { 0, 180 }, zenith = { 18, 90 },
        })
        local function ribs(axis, size, middle)
          return function(piece)
            local thirds = { size / 5, size * 3 / 5, size / 5 }
            return alternate(tile(piece, axis, thirds), { true, middle, true })
          end
        end
        local lining = ribs("angle", 180 / across, ribs("zenith", 72 / up, false))
        return apply(split(shell, "y", { 0.2, "~1" }), { true, lining })
      end
    ]],
  },
  equivalent = {
    {
      change = 'local panels = tile(tile(shell, "angle", 181 / across), "altitude", 72 / up)',
      because = "tile rounds to the same number of panels",
    },
    {
      change = 'local panels = tile(tile(shell, "angle", 180 / across), "altitude", 73 / up)',
      because = "tile rounds to the same number of panels",
    },
  },
}
