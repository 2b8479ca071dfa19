local script = [[
  function column(shaft, capital, abacus, base, neck, side)
    local h, top = side / 2, shaft + capital
    local outline = polygon({
      ORIGIN, point(base, 0), point(neck, 0, shaft), point(%s, 0, top), point(0, 0, top),
    })
    local slab = box(point(0, 0, top), point(side, side, top + abacus))
    return union(translation(%s) * slab, revolve(outline, Z, { sides = %d }))
  end
]]

return {
  cases = {
    { 9, 0.4, 0.3, 0.5, 0.3, 1, public = true },
    { 2, 1, 0.5, 0.5, 0.5, 2.4, when = "the shaft does not narrow" },
  },
  generate = function(random)
    local shaft, capital = random:number(2, 5), random:number(0.4, 1)
    local base, neck = random:number(0.6, 0.9), random:number(0.3, 0.5)
    return { shaft, capital, random:number(0.2, 0.6), base, neck, random:number(1.4, 2.4) }
  end,
  count = 3,
  mistakes = {
    {
      name = "width for radius",
      say = "Your capital is twice as wide as the abacus. A frustum takes a radius, not a width.",
      code = script:format("side", "vector(-h, -h)", 32),
    },
    {
      name = "abacus not centred",
      say = "Your abacus has a corner on the column's axis. It should reach equally to each side.",
      code = script:format("h", "0 * X", 32),
    },
  },
  alternatives = {
    script:format("h", "vector(-h, -h)", 32),
    script:format("h", "vector(-h, -h)", 48),
  },
  equivalent = {
    { change = "return union(", because = "a union does not depend on order" },
    {
      change = "box(seat + vector(half, half, abacus), seat + vector(-half, -half, 0))",
      because = "a box is the same from either corner",
    },
  },
}
