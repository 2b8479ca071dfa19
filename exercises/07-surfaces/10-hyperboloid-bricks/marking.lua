local function brick(place, radius, sides, waist, flare)
  local edge = {}
  for i = 1, sides do
    edge[i] = place * spherical(radius, 360 * i / sides, math.deg((1 + i % 3 / 8) / radius))
  end
  return { place * point(0, 0, radius), edge, waist, flare }
end

-- This solves for the depth h, along a ray that moves out by `slope` for each unit of depth.
local script = [[
  function rims(middle, edge, waist, flare)
    local axis, R = (middle - ORIGIN):unit(), distance(ORIGIN, middle)
    local near, far = {}, {}
    %s
    for i, p in ipairs(edge) do
      local step = (p - ORIGIN) / (p - ORIGIN):dot(axis)
      local slope = (step - axis):length()
      local a, half, c = flare ^ 2 - slope ^ 2, slope ^ 2 * R, waist ^ 2 - (slope * R) ^ 2
      local root = math.sqrt(half ^ 2 - a * c)
      near[i] = ORIGIN + step * (R + (half - root) / a)
      far[i] = ORIGIN + step * (R + (half + root) / a)
    end
    return polygon(%s), polygon(%s)
  end
]]

local upright = brick(WORLD, 8, 4, 0.5, 1)
upright.public = true

return {
  cases = { upright },
  generate = function(random)
    local place = rotation(random:direction(), random:number(0, 180))
    local radius, sides = random:number(6, 14), random:integer(4, 7)
    return brick(place, radius, sides, random:number(0.2, 0.7), random:number(0.8, 2))
  end,
  count = 10,
  kinds = {
    ["flare is 1"] = function(_, _, _, flare)
      return flare == 1
    end,
  },
  mistakes = {
    {
      name = "rims swapped",
      say = "Those are the right rims, in the wrong order. The smaller root is the nearer hit.",
      code = script:format("", "far", "near"),
    },
    {
      name = "flare not squared",
      say = "It works only when flare is 1. The flare is squared along with the depth.",
      code = script:format("flare = math.sqrt(flare)", "near", "far"),
    },
    {
      name = "no waist",
      say = "Your rims lie on two cones that meet at a point. The waist has been left out.",
      code = script:format("waist = 0", "near", "far"),
    },
  },
  alternatives = {
    script:format("", "near", "far"),
    [[
      function rims(middle, edge, waist, flare)
        local axis = middle - ORIGIN
        local R = axis:length()
        local inner, outer = {}, {}
        for i, p in ipairs(edge) do
          local slope = tan(axis:angle(p - ORIGIN))
          local step = (p - ORIGIN) / axis:unit():dot(p - ORIGIN)
          local a = flare ^ 2 - slope ^ 2
          local root = math.sqrt((slope * flare * R) ^ 2 - a * waist ^ 2)
          inner[i] = ORIGIN + (flare ^ 2 * R - root) / a * step
          outer[i] = ORIGIN + (flare ^ 2 * R + root) / a * step
        end
        return polygon(inner), polygon(outer)
      end
    ]],
  },
}
