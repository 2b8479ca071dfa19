local function vee(beam, draught)
  return polygon({ point(0, -beam, 0), point(0, 0, -draught), point(0, beam, 0) })
end

local script = [[
  function hull(stern, length, n)
    %s
    local ribs = { point(length, 0, 0) }
    for i = n - 1, 0, -1 do
      local t = i / n
      local wide, deep = 1 + t - 2 * t * t, 1 - t * t * t
      ribs[#ribs + 1] = polygon(collect(stern.points, function(p)
        return point(t * length, p.y * %s, p.z * %s)
      end))
    end
    return loft(ribs)
  end
]]

return {
  cases = {
    { vee(2, 1), 8, 2, public = true },
    { vee(1, 1), 5, 1, when = "the stern is the only rib" },
  },
  generate = function(random)
    local stern = vee(random:number(1, 2), random:number(1, 2))
    return { stern, random:number(6, 12), random:integer(3, 4) }
  end,
  count = 2,
  mistakes = {
    {
      name = "one factor for both",
      say = "Your plan is right, but not your keel. Width and depth each have their own factor.",
      code = script:format("", "wide", "wide"),
    },
    {
      name = "one rib too many",
      say = "You have one rib too many. The stern is the first of the n, and the bow is not one.",
      code = script:format("n = n + 1", "wide", "deep"),
    },
  },
  alternatives = {
    script:format("", "wide", "deep"),
    [[
      function hull(stern, length, n)
        return loft(function(t)
          if t == 1 then return point(length, 0, 0) end
          return polygon(collect(stern.points, function(p)
            return point(t * length, p.y * (1 - t) * (1 + 2 * t), p.z * (1 - t ^ 3))
          end))
        end, { steps = n })
      end
    ]],
  },
  equivalent = {
    {
      change = "local stretch = scaling(2, (1 - t) * (1 + 2 * t), 1 - t ^ 3)",
      because = "the stern has x = 0",
    },
    {
      change = "local stretch = scaling(0, (1 - t) * (1 + 2 * t), 1 - t ^ 3)",
      because = "the stern has x = 0",
    },
  },
}
