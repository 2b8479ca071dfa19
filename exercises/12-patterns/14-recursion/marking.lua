local BRANCHES = [[
  function branches(foot, v, angle, levels)
    local all, tips = {}, { { foot, v } }
    for level = %d, levels do
      local grown = {}
      for _, each in ipairs(tips) do
        local tip = each[1] + each[2]
        table.insert(all, segment(tip, each[1]))
        for side = -1, 1, 2 do
          table.insert(grown, { tip, rotation(Y, side * angle) * (%s) })
        end
      end
      tips = grown
    end
    return all
  end
]]

return {
  cases = {
    { ORIGIN, 3 * Z, 30, 0, when = "there are no levels", public = true },
    { ORIGIN, 3 * Z, 45, 2, public = true },
    { point(1, 2, 0), vector(1, 0, 3), 20, 1, when = "there is one level" },
    { ORIGIN, 5 * Z, 25, 5 },
  },
  count = 8,
  generate = function(random)
    local v = vector(random:number(-2, 2), random:number(-1, 1), random:number(2, 5))
    return { random:point(), v, random:number(15, 60), random:integer(1, 4) }
  end,
  mistakes = {
    {
      name = "one level too many",
      say = "Your column has one level too many. With 0 levels there is not even a stem.",
      code = BRANCHES:format(0, "each[2] * 0.7"),
    },
    {
      name = "branches do not shrink",
      say = "Your branches are as long as the stem. Each level is 0.7 times the one before.",
      code = BRANCHES:format(1, "each[2]"),
    },
    {
      name = "lists within lists",
      say = "Your list holds the smaller columns as lists of their own. Make it one flat list of "
        .. "segments.",
      code = [[
        function branches(foot, v, angle, levels)
          if levels == 0 then return {} end
          local function grow(turn)
            return branches(foot + v, rotation(Y, turn) * v * 0.7, angle, levels - 1)
          end
          return { segment(foot, foot + v), grow(angle), grow(-angle) }
        end
      ]],
    },
    {
      name = "tip not local",
      say = "Your second branch starts from a twig of the first. A variable without local is "
        .. "shared by every call, so the first branch has changed it.",
      code = [[
        function branches(foot, v, angle, levels)
          if levels == 0 then return {} end
          tip = foot + v
          local function grow(turn)
            return branches(tip, rotation(Y, turn) * v * 0.7, angle, levels - 1)
          end
          return flatten({ segment(foot, tip), grow(angle), grow(-angle) })
        end
      ]],
    },
  },
  alternatives = { BRANCHES:format(1, "each[2] * 0.7") },
  equivalent = {
    {
      change = "return flatten({ segment(tip, foot), one, other })",
      because = "a segment is the same from either end",
    },
  },
}
