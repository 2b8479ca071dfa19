-- This carves the hollow out of a stack of frustums.
local script = [[
  function vase(outside, wall)
    local body, hollow = {}, {}
    for i = 2, #outside do
      local p, q = outside[i - 1], outside[i]
      body[i - 1] = frustum(point(0, 0, p.z), point(0, 0, q.z), p.x, q.x)
      local low = i == 2 and %s or p.z
      hollow[i - 1] = frustum(point(0, 0, low), point(0, 0, q.z), p.x - wall, q.x - wall)
    end
    return %s
  end
]]

return {
  cases = {
    { { point(2, 0, 0), point(2, 0, 3) }, 0.5, when = "the side is upright", public = true },
  },
  generate = function(random)
    local outside = { point(random:number(1.5, 2), 0, 0) }
    for i = 2, random:integer(2, 3) do
      outside[i] = point(random:number(1.5, 3), 0, 2 * (i - 1))
    end
    return { outside, random:number(0.25, 0.5) }
  end,
  count = 3,
  mistakes = {
    {
      name = "no floor",
      say = "Your vase would not hold water. The inside must stop above the ground, on a floor.",
      code = script:format("0", "subtract(body, hollow)"),
    },
    {
      name = "the hollow itself",
      say = "That is the shape of the water. The outline should go round the clay.",
      code = script:format("wall", "union(hollow)"),
    },
  },
  alternatives = { script:format("wall", "subtract(body, hollow)") },
}
