-- An answer with two gaps: the list for a touch, and the move from the foot to the way out.
local PIERCE = [[
  function pierce(l, globe)
    local foot = closest(l, globe.centre)
    local spare = globe.radius ^ 2 - distance(foot, globe.centre) ^ 2
    if math.abs(spare) < 1e-9 then return %s end
    if spare < 0 then return {} end
    local half = math.sqrt(spare)
    local move = %s
    return { foot - move, foot + move }
  end
]]

return {
  cases = {
    { line(point(-6, 0, 7), X), sphere(ORIGIN, 5), public = true },
    { line(point(-6, 0, 5), 2 * X), sphere(ORIGIN, 5), public = true },
    { line(point(8, 3, 0), -2 * X), sphere(ORIGIN, 5), public = true },
    { line(point(3, 2, 9), -Z), sphere(point(1, 2, 3), 2) },
    { line(point(1, 2, 3), vector(1, 2, 2)), sphere(point(1, 2, 3), 6) },
    { line(point(-6, 0, 4.95), X), sphere(ORIGIN, 5) },
    { line(point(-6, 0, 5.05), X), sphere(ORIGIN, 5) },
    { line(point(-6, 0, 0.1 + 0.2), X), sphere(ORIGIN, 0.3) },
  },
  generate = function(random)
    local globe = sphere(random:point(), random:number(1, 6))
    local direction = random:chance(0.2) and random:direction() or random:vector()
    local share = random:chance(0.2) and random:number(1.1, 2) or random:number(0, 0.9)
    local foot = globe.centre + random:across(direction):unit() * share * globe.radius
    return { line(foot + direction * random:number(-2, 2), direction), globe }
  end,
  kinds = {
    ["the line only touches the sphere"] = function(l, globe)
      return #crossings(l, globe) == 1
    end,
    ["the line misses the sphere"] = function(l, globe)
      return #crossings(l, globe) == 0
    end,
    ["the direction has length 1"] = function(l)
      return math.abs(l.direction:length() - 1) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "metres taken for steps",
      say = "The distance from the foot is in metres, but you go that many steps of l.direction. "
        .. "Use a direction of length 1.",
      code = PIERCE:format("{ foot }", "half * l.direction"),
    },
    {
      name = "way out first",
      say = "The points are right, but in the wrong order. The first is the one that you reach "
        .. "first, travelling along l.direction.",
      code = PIERCE:format("{ foot }", "-half * l.direction:unit()"),
    },
    {
      name = "touching point twice",
      say = "A line that only touches has one point. Your list has it twice.",
      code = PIERCE:format("{ foot, foot }", "half * l.direction:unit()"),
    },
    {
      name = "a radius from the foot",
      say = "Your points are a whole radius from the foot. That is right only through the centre: "
        .. "elsewhere the chord is shorter.",
      code = PIERCE:format("{ foot }", "globe.radius * l.direction:unit()"),
    },
  },
  alternatives = {
    [[
      function pierce(l, globe)
        local v, w = l.direction, l.origin - globe.centre
        local a, b, c = v:dot(v), 2 * v:dot(w), w:dot(w) - globe.radius ^ 2
        local spare = b * b - 4 * a * c
        if math.abs(spare) < 1e-12 then return { l:at(-b / (2 * a)) } end
        if spare < 0 then return {} end
        return { l:at((-b - spare ^ 0.5) / (2 * a)), l:at((-b + spare ^ 0.5) / (2 * a)) }
      end
    ]],
  },
  equivalent = {
    {
      change = "elseif gap >= globe.radius then",
      because = "A gap equal to the radius has been dealt with.",
    },
    {
      change = "if math.abs(gap - globe.radius) <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
