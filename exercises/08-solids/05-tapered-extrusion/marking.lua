local square = polygon({ point(-1, -1), point(1, -1), point(1, 1), point(-1, 1) })
local ell = polygon({ ORIGIN, point(4, 0), point(4, 2), point(2, 2), point(2, 5), point(0, 5) })

local script = [[
  function obelisk(plan, height, taper, cap)
    local c, sum = region(plan):centroid() - ORIGIN, 0 * X
    for _, p in ipairs(plan.points) do sum = sum + (p - ORIGIN) end
    %s
    local top = translation(c + height * Z) * scaling(taper) * translation(-c) * plan
    local shaft = %s
    if cap < 1e-9 then return shaft end
    return union(loft({ top, ORIGIN + c + (height + cap) * Z }), shaft)
  end
]]
local extruded = "extrude(plan, height * Z, { taper = taper })"

return {
  cases = {
    { square, 6, 0.5, 1, when = "the plan is centred on the origin", public = true },
    { square, 3, 0.7, 0, when = "cap is 0", public = true },
    { ell, 5, 0.6, 2, when = "the plan is an L" },
    { ell, 4, 1, 1.5, when = "the shaft does not taper" },
  },
  generate = function(random)
    local plan = translation(random:vector({ flat = true })) * rotation(Z, random:number(0, 360))
    plan = plan * random:pick({ square, ell })
    return { plan, random:number(3, 8), random:number(0.4, 0.9), random:number(1, 3) }
  end,
  count = 6,
  mistakes = {
    {
      name = "cap shrunk towards the origin",
      say = "Your cap has slid off towards the origin. Shrink it towards the plan's centroid.",
      code = script:format("c = 0 * X", extruded),
    },
    {
      name = "corners averaged",
      say = "Your cap is a little off centre. The average of the corners is not the centroid.",
      code = script:format("c = sum / #plan.points", extruded),
    },
  },
  alternatives = { script:format("", "loft({ plan, top })") },
  equivalent = {
    {
      change = "return union(pyramid(polygon(top), centre + (height + cap) * Z), shaft)",
      because = "a union does not depend on order",
    },
  },
}
