local CLIMBING = [[
  function valley(hall_width, hall_slope, cross_width, cross_slope)
    local foot = point(cross_width / 2, -hall_width / 2, 3)
    local h, c = tan(hall_slope), tan(cross_slope)
    local hall, cross = hall_width / 2 * h, cross_width / 2 * c
    return segment(foot, foot + %s)
  end
]]

return {
  cases = {
    { 6, 45, 6, 45, when = "the ridges are at one height", public = true },
    { 6, 30, 5, 60, when = "the hall's ridge is the lower", public = true },
    { 8, 40, 4, 40 },
    { 4, 65, 9, 20, when = "the wider wing has the lower ridge" },
  },
  generate = function(random)
    local slope = random:integer(20, 65)
    local other = random:chance(0.25) and slope or random:integer(20, 65)
    return { random:number(4, 10), slope, random:number(3, 9), other }
  end,
  kinds = {
    ["the two slopes are the same"] = function(_, hall_slope, _, cross_slope)
      return hall_slope == cross_slope
    end,
    ["the hall's ridge is the lower"] = function(hall_width, hall_slope, cross_width, cross_slope)
      return hall_width * tan(hall_slope) < cross_width * tan(cross_slope)
    end,
  },
  mistakes = {
    {
      name = "always to the cross wing's ridge",
      say = "Your valley always climbs to the ridge of the cross wing. When the hall is lower, its "
        .. "roof runs out first.",
      code = CLIMBING:format("cross * vector(-1 / c, 1 / h, 1)"),
    },
    {
      name = "to the higher ridge",
      say = "Your valley climbs to the higher ridge. It must stay on both roofs, so it cannot go "
        .. "above either ridge.",
      code = CLIMBING:format("math.max(hall, cross) * vector(-1 / c, 1 / h, 1)"),
    },
    {
      name = "slopes exchanged",
      say = "The height is right, but the slopes have changed places. Moving along x climbs the "
        .. "roof of the cross wing, and moving along y climbs the hall's.",
      code = CLIMBING:format("math.min(hall, cross) * vector(-1 / h, 1 / c, 1)"),
    },
  },
  alternatives = {
    [[
      function valley(hall_width, hall_slope, cross_width, cross_slope)
        local foot = point(cross_width / 2, -hall_width / 2, 3)
        local hall = plane(foot, vector(0, -sin(hall_slope), cos(hall_slope)))
        local cross = plane(foot, vector(sin(cross_slope), 0, cos(cross_slope)))
        local crease = intersect(hall, cross)
        local p, q = intersect(crease, plane(ORIGIN, X)), intersect(crease, plane(ORIGIN, Y))
        return segment(p.z < q.z and p or q, foot)
      end
    ]],
  },
  equivalent = {
    {
      change = "local rise = math.min(cross_width / 2 * tan(cross_slope), hall_width "
        .. "/ 2 * tan(hall_slope))",
      because = "The order of these arguments does not matter.",
    },
    {
      change = "return segment(foot + climb, foot)",
      because = "The valley may run either way.",
    },
  },
}
