local block = box(point(-3, -2, -9), point(3, 2, 9))
local flues = subtract(
  block,
  box(point(-2, -1, -9), point(-1, 1, 9)),
  box(point(0, -1, -9), point(2, 0.5, 9))
)
local piers = subtract(block, box(point(-1, -2, -9), point(0.5, 2, 8)))

-- This moves the solid to the saw, and cuts it on the ground.
local script = [[
  function template(s, cut)
    local found = {}
    for _, face in ipairs(section(cut:inverse() * s, plane(ORIGIN, Z))) do
      found[#found + 1] = { face.outline, %s }
    end
    return collect(flatten(found), function(outline) return %s * outline end)
  end
]]

return {
  cases = {
    { block, translation(Z), when = "the cut is level", public = true },
    { block, translation(12 * Z), when = "the saw misses", public = true },
    { flues, rotation(X, 30), when = "the face has two holes" },
    { piers, rotation(Y, 20), when = "there are two faces" },
  },
  generate = function(random)
    local cut = translation(random:vector({ size = 1 })) * rotation(Z, random:number(0, 360))
    return { random:pick({ block, flues, piers }), cut * rotation(X, random:number(10, 40)) }
  end,
  count = 8,
  mistakes = {
    {
      name = "holes left out",
      say = "Your outlines are right, but the holes are missing. Each face has a list of them.",
      code = script:format("{}", "WORLD"),
    },
    {
      name = "frame for its inverse",
      say = "Your template has gone further from the ground. A frame takes things from its own "
        .. "coordinates to the world's, and you need the way back.",
      code = script:format("face.holes", "cut * cut"),
    },
    {
      name = "the plan of the cut",
      say = "That is the cut as seen from above, which shortens it. Turn it flat instead.",
      code = script:format("face.holes", "scaling(1, 1, 0) * cut"),
    },
  },
  alternatives = { script:format("face.holes", "WORLD") },
}
