local script = [[
  function rampart(length, radius, height)
    local outer, blocks = %s, {}
    local curved = scope("cylindrical", rotation(Z, -90), {
      radius = { outer - 0.5, outer }, angle = { 0, 180 }, z = { 0, height }, sides = %d,
    })
    local straight = box(point(-length, -radius, 0), point(0, 0.5 - radius, height))
    for _, wall in ipairs({ curved, straight }) do
      for row, course in ipairs(tile(wall, "z", 0.5)) do
        local n = #tile(course, "x", 1.2)
        local sizes = {}
        for i = 1, n do
          sizes[i] = course:size("x") / n
        end
        if %s then
          sizes[1], sizes[n + 1] = sizes[1] / 2, "~1"
        end
        table.insert(blocks, split(course, "x", sizes))
      end
    end
    return flatten(blocks)
  end
]]

return {
  cases = {
    { 3.5, 1.5, 0.5, when = "there is one course", public = true },
    { 1.1, 1.2, 1.1, when = "the straight wall is one block long" },
    { 8.8, 1.3, 1.7 },
    { 1.9, 1, 1.3 },
  },
  generate = function(random)
    local length = 1.2 * random:integer(2, 4) + random:number(-0.4, 0.4)
    return { length, random:pick({ 1.2, 1.6, 2, 2.3 }), random:pick({ 0.9, 1, 1.4, 1.6 }) }
  end,
  count = 3,
  mistakes = {
    {
      name = "stack bond",
      say = "Your joints run straight up the wall. Every second course starts with a half block.",
      code = script:format("radius", 32, "false"),
    },
    {
      name = "courses swapped",
      say = "Your lowest course starts with a half block. It should have only whole ones.",
      code = script:format("radius", 32, "row % 2 == 1"),
    },
    {
      name = "radius on the inside",
      say = "Your curved wall stands too far out. The radius is that of its outer face.",
      code = script:format("radius + 0.5", 32, "row % 2 == 0"),
    },
  },
  alternatives = {
    script:format("radius", 32, "row % 2 == 0"),
    script:format("radius", 64, "row % 2 == 0"),
    script:format("radius", 16, "row % 2 == 0"),
  },
  equivalent = {
    {
      change = "local straight = box(point(0, 0.5 - radius, height), point(-length, -radius, 0))",
      because = "a box is the same from either corner",
    },
  },
}
