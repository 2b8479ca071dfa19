local TOWER = [[
  function tower(plan, count, height, twist)
    local floors = { plan }
    for i = 1, count - 1 do
      local t = i / (%s)
      local size = %s
      local moved = rotation(Z, twist * t) * scaling(size, size, 1) * plan
      table.insert(floors, translation(Z * height * t) * moved)
    end
    return floors
  end
]]
local WEDGE = polygon({ point(1, 0), point(5, 1), point(2, 3) })

return {
  cases = {
    { WEDGE, 1, 10, 45, when = "there is one floor", public = true },
    { WEDGE, 2, 4, 90, public = true },
    { WEDGE, 4, 9, 0, when = "there is no twist" },
  },
  count = 10,
  generate = function(random)
    local plan = translation(random:vector({ flat = true, size = 3 })) * WEDGE
    return { plan, random:integer(2, 9), random:number(5, 30), random:number(-180, 180) }
  end,
  mistakes = {
    {
      name = "one step too many",
      say = "Your top floor stops one step short. There is one step fewer than there are floors.",
      code = TOWER:format("count", "1 - t / 2"),
    },
    {
      name = "shrunk by a ratio",
      say = "Your floors shrink fast at first and then slowly. Take the same amount off the size "
        .. "at each step.",
      code = TOWER:format("count - 1", "0.5 ^ t"),
    },
  },
  alternatives = {
    TOWER:format("count - 1", "remap(t, 0, 1, 1, 0.5)"),
    [[
      function tower(plan, count, height, twist)
        return collect(series(0, 1, count), function(t)
          return polygon(collect(plan.points, function(p)
            local r = distance(p, ORIGIN) * (1 - t / 2)
            return cylindrical(r, atan2(p.y, p.x) + twist * t, height * t)
          end))
        end)
      end
    ]],
  },
}
