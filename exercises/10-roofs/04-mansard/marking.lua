local BY_GABLE = [[
  function house(width, lower, rise, upper)
    local half = width / 2
    local kerb = half - rise / tan(lower)
    return extrude(polygon({
      point(0, -half, 0), point(0, half, 0), point(0, half, 3), point(0, kerb, 3 + rise),
      point(0, 0, 3 + rise + kerb * tan(upper)), point(0, -kerb, 3 + rise), point(0, -half, 3),
    }), 10 * X)
  end
]]

local TWO_HOUSES = [[
  function house(width, lower, rise, upper)
    local function gabled(half, height, slope)
      local sky = half_space(plane(point(0, half, height), -Y * sin(slope) - Z * cos(slope)))
      local block = box(point(0, -width / 2, 0), point(10, width / 2, 100))
      return subtract(block, sky, reflection(plane(ORIGIN, Y)) * sky)
    end
    local run, combine = %s, %s
    return combine(gabled(width / 2, 3, lower), gabled(width / 2 - run, 3 + rise, upper))
  end
]]

return {
  cases = {
    { 8, 25, 0.7, 60, when = "the upper slope is the steeper", public = true },
    { 7, 60, 2, 0, when = "the top is flat", public = true },
    { 6, 40, 1, 40, when = "the slopes are equal" },
    { 9, 45, 1.5, 20 },
    { 12, 30, 0.5, 70, when = "the upper slope is the steeper" },
  },
  generate = function(random)
    local width = random:number(6, 12)
    local steep, shallow = random:integer(50, 75), random:integer(20, 35)
    if random:chance(0.4) then
      return { width, shallow, random:number(0.3, 0.8), steep }
    end
    return { width, steep, random:number(1, 2.8), shallow }
  end,
  count = 10,
  kinds = {
    ["the upper slope is the steeper"] = function(_, lower, _, upper)
      return upper > lower
    end,
  },
  mistakes = {
    {
      name = "no kerb",
      say = "Your roof keeps its lower slope all the way to the ridge. It should fold at the kerb.",
      code = TWO_HOUSES:format("0", "function(first) return first end"),
    },
    {
      name = "always intersected",
      say = "Mansards work, but a flared roof loses its steep top. An intersection keeps the lower "
        .. "of two roofs, and above the kerb of a flared roof you need the higher.",
      code = TWO_HOUSES:format("rise / tan(lower)", "intersect"),
    },
    {
      name = "always united",
      say = "Flared roofs work, but a mansard does not. A union keeps the higher of two roofs, and "
        .. "a mansard follows the lower.",
      code = TWO_HOUSES:format("rise / tan(lower)", "union"),
    },
    {
      name = "rise used as run",
      say = "Your kerb is in the wrong place. rise is measured upward, and the distance in from "
        .. "the wall depends on the lower slope too.",
      code = TWO_HOUSES:format("rise", "upper > lower and union or intersect"),
    },
    {
      name = "rise times the tangent",
      say = "Your kerb is the wrong distance in from the wall. The steeper the lower slope, the "
        .. "shorter its run to the kerb should be, and yours grows longer.",
      code = TWO_HOUSES:format("rise * tan(lower)", "upper > lower and union or intersect"),
    },
  },
  alternatives = { BY_GABLE },
  equivalent = {
    {
      change = "local block = box(point(10, width / 2, 100), point(0, -width / 2, 0))",
      because = "Either corner of a box may come first.",
    },
    {
      change = "local block = box(point(0, -width / 2, 0), point(10, width / 2, 101))",
      because = "The block only has to be taller than the roof.",
    },
    {
      change = "return intersect(half_space(south), block, half_space(north))",
      because = "The order of these arguments does not matter.",
    },
    {
      change = "return intersect(block, half_space(north), half_space(south))",
      because = "The order of these arguments does not matter.",
    },
    {
      change = "if upper >= lower then",
      because = "With equal slopes the two houses are the same.",
    },
    {
      change = "return union(second, first)",
      because = "The order of these arguments does not matter.",
    },
    {
      change = "return intersect(second, first)",
      because = "The order of these arguments does not matter.",
    },
  },
}
