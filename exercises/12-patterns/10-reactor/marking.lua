local COLUMNS = [[
  function columns(feet, tree, reach)
    local result = {}
    for i, foot in ipairs(feet) do
      local d, height = %s, 3
      if %s then height = 3 + (%s) * cos(90 * d / reach) ^ 2 end
      result[i] = segment(point(foot.x, foot.y, height), foot)
    end
    return result
  end
]]
local PLAN = "vector(foot.x - tree.x, foot.y - tree.y):length()"

return {
  cases = {
    { { point(2, 1) }, point(2, 1, 8), 5, when = "a foot is under the tree", public = true },
    { { point(5, 0), point(0, 9) }, point(0, 0, 6), 5, when = "none is in reach", public = true },
    { { point(1, 2), point(-3, 1) }, point(0, 1, 5), 4 },
  },
  count = 12,
  generate = function(random)
    local tree = random:point({ flat = true, size = 4 }) + Z * random:number(4, 9)
    return { random:points(6, { flat = true }), tree, random:number(5, 12) }
  end,
  mistakes = {
    {
      name = "distance in space",
      say = "Your roof lifts too little, because you measure up to the treetop. Measure in plan.",
      code = COLUMNS:format("distance(foot, tree)", "d < reach", "tree.z - 3"),
    },
    {
      name = "no limit to the reach",
      say = "Your roof rises again far from the tree. Past the reach, every column is 3 high.",
      code = COLUMNS:format(PLAN, "true", "tree.z - 3"),
    },
    {
      name = "whole height added",
      say = "Your roof lifts too far. The columns are 3 high already, so they gain only a share "
        .. "of the rest.",
      code = COLUMNS:format(PLAN, "d < reach", "tree.z"),
    },
  },
  alternatives = { COLUMNS:format(PLAN, "d < reach", "tree.z - 3") },
  equivalent = {
    {
      change = "local d = math.min(reach, distance(foot, trunk))",
      because = "the lesser of two is the same in either order",
    },
    {
      change = "local d = math.min(distance(trunk, foot), reach)",
      because = "a distance is the same both ways",
    },
    {
      change = "return segment(foot + Z * remap(share, 0, 1, 3, tree.z), foot)",
      because = "a segment is the same from either end",
    },
  },
}
