local script = [[
  function gangway(points, radius)
    local function way(i)
      i = math.max(1, math.min(i, #points - 1))
      return (points[i + 1] - points[i])%s
    end
    local parts = {}
    for i = 1, #points - 1 do
      local p, q, along = points[i], points[i + 1], way(i):unit()
      local extra = %s
      local a, b, options = p - along * extra, q + along * extra, { sides = %d }
      local tube = subtract(cylinder(a, b, radius, options), cylinder(a, b, radius - 0.15, options))
      local deck = box(point(0, -radius, -0.3), point(distance(a, b), radius, 0))
      local first = half_space(plane(p, way(i - 1) + way(i)))
      local last = half_space(plane(q, -way(i) - way(i + 1)))
      table.insert(parts, subtract(frame(a, along, Z:cross(along)) * deck, first, last))
      table.insert(parts, subtract(tube, first, last, half_space(plane(p, Z))))
    end
    return parts
  end
]]

--- Replaces `cylinder` with a polygon, plotted point by point and extruded.
local plotted = [[
  local function cylinder(p, q, radius)
    local place, corners = frame(p, q - p, Z), {}
    for i = 1, 19 do
      corners[i] = place * (rotation(X, 5 + 360 * i / 19) * point(0, radius, 0))
    end
    return extrude(polygon(corners), q - p)
  end
]]

return {
  cases = {
    { { ORIGIN, point(4, 3) }, 1, when = "there is one leg", public = true },
    { { ORIGIN, point(3, 0), point(7, 0) }, 0.8, when = "the route goes straight on" },
    {
      { point(1, 1, 2), point(1, 4, 2), point(9, 4, 2) },
      1.4,
      when = "the route turns by a right angle",
      public = true,
    },
  },
  generate = function(random)
    local points, heading = { random:point({ size = 3 }) }, random:integer(0, 359)
    for i = 1, random:integer(2, 3) do
      points[i + 1] = points[i] + (polar(random:number(4, 8), heading) - ORIGIN)
      heading = heading + random:pick({ -1, 1 }) * random:integer(20, 80)
    end
    return { points, random:number(0.8, 1.4) }
  end,
  count = 2,
  mistakes = {
    {
      name = "legs too short",
      say = "Your gangway gapes on the outside of each corner. Make the legs too long, then trim.",
      code = script:format(":unit()", "0", 32),
    },
    {
      name = "directions not unit",
      say = "Your joints do not bisect corners between unequal legs. Add directions of length 1.",
      code = script:format("", "radius", 32),
    },
  },
  alternatives = {
    script:format(":unit()", "9", 32),
    script:format(":unit()", "3", 64),
    plotted .. script:format(":unit()", "3", 32),
  },
  equivalent = {
    { change = "without: z = reach,", because = "the two joints bound an endless barrel too" },
    {
      change = "table.insert(parts, within(before, within(roof, after)))",
      because = "both scopes share the same space in either order",
    },
    {
      change = "table.insert(parts, within(within(after, roof), before))",
      because = "both scopes share the same space in either order",
    },
    {
      change = "table.insert(parts, within(before, within(deck, after)))",
      because = "both scopes share the same space in either order",
    },
    {
      change = "table.insert(parts, within(within(after, deck), before))",
      because = "both scopes share the same space in either order",
    },
  },
}
