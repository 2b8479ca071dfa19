local BY_POINTS = [[
  function attic(length, slope, bay)
    local hall = wing(ORIGIN, point(length, 0), { width = 8, slope = slope })
    local margin, run, signs, width = 1, cos(slope), { -1, 1 }, 1.4
    local rounding = 0.5
    %s
    local count = math.max(1, math.floor((length - 2 * margin) / bay + rounding))
    local step, dormers = (length - 2 * margin) / count, {}
    for _, sign in ipairs(signs) do
      for i = 1, count do
        local place = point(margin + (i - 0.5) * step, sign * (4 - run))
        table.insert(dormers, hall:dormer(place, { width = width or step }))
      end
    end
    return union(hall, dormers)
  end
]]

return {
  cases = {
    { 5, 45, 3, when = "there is one bay", public = true },
    { 10.4, 40, 3, when = "the bays must shrink to fit", public = true },
    { 8.6, 60, 3, when = "the bays must stretch to fit" },
  },
  generate = function(random)
    local bay = random:pick({ 2.5, 3, 4 })
    local bays = random:integer(2, 4) + random:pick({ -0.2, 0, 0.2 })
    return { 2 + bays * bay, random:integer(38, 60), bay }
  end,
  count = 5,
  mistakes = {
    {
      name = "one roof only",
      say = "The south roof is right, but the north roof has no dormers.",
      code = BY_POINTS:format("signs = { -1 }"),
    },
    {
      name = "measured in plan",
      say = "Your dormers stand too far up the roof. They are 1 from the eave in plan, and should "
        .. "be 1 from it along the slope.",
      code = BY_POINTS:format("run = 1"),
    },
    {
      name = "no margins",
      say = "Your bays run from gable to gable. Take the clear ends off before you divide.",
      code = BY_POINTS:format("margin = 0"),
    },
    {
      name = "dormers as wide as their bays",
      say = "Your dormers touch each other. One that is given no width fills its whole bay.",
      code = BY_POINTS:format("width = nil"),
    },
    {
      name = "bays rounded down",
      say = "Sometimes you have one bay too few. Round their number to the nearest, not down.",
      code = BY_POINTS:format("rounding = 1e-9"),
    },
  },
  alternatives = { BY_POINTS:format("") },
  equivalent = {
    {
      change = "local hall = wing(point(length, 0), ORIGIN, { width = 8, eave = 3, "
        .. "slope = slope })",
      because = "A wing is the same from either end.",
    },
  },
}
