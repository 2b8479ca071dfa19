local plain = box(ORIGIN, point(9, 0.5, 3))

local script = [[
  function cut(wall, pier, weights)
    local long, deep, high = wall:size()
    local place, rest, total, cuts, pieces = wall.frame, long - pier, 0, { 0, pier }, {}
    for i = 1, #weights do total = total + weights[i] end
    %s
    for i = 1, #weights do cuts[i + 2] = cuts[i + 1] + rest * weights[i] / total end
    for i = 2, #cuts do
      pieces[i - 1] = place * box(point(cuts[i], 0, high), point(cuts[i - 1], deep, 0))
    end
    return pieces
  end
]]

return {
  cases = {
    { plain, 1, { 1, 1 }, when = "the wall has the world's frame", public = true },
    { scaling(-1, 1, 1) * plain, 2, { 2, 5 }, when = "the wall is mirrored", public = true },
    { rotation(Z, 90) * plain, 3, { 4 }, when = "there is one weight" },
  },
  generate = function(random)
    local weights = {}
    for i = 1, random:integer(2, 4) do
      weights[i] = random:integer(1, 8) / 2
    end
    local far = point(random:number(6, 12), random:number(0.3, 1), random:number(2, 4))
    return { random:frame() * box(ORIGIN, far), random:number(0.5, 2), weights }
  end,
  count = 10,
  mistakes = {
    {
      name = "pieces not placed",
      say = "The pieces have the right sizes, but they stand at the world's origin. Each must be "
        .. "placed by the wall's frame.",
      code = script:format("place = WORLD"),
    },
    {
      name = "whole length shared",
      say = "The pieces run past the end of the wall. The weights share only what the pier leaves.",
      code = script:format("rest = long"),
    },
    {
      name = "divided by the number of weights",
      say = "It works when every weight is 1. Divide by the sum of the weights, not by how many "
        .. "there are.",
      code = script:format("total = #weights"),
    },
  },
  alternatives = {
    script:format(""),
    [[
      function cut(wall, pier, weights)
        local total, sum, pieces, rest = 0, 0, {}, wall
        for _, weight in ipairs(weights) do total = total + weight end
        for i, weight in ipairs(weights) do
          local x = pier + (wall:size("x") - pier) * sum / total
          pieces[i], rest = slice(rest, plane(wall.frame * point(x, 0, 0), wall.frame.x_axis))
          sum = sum + weight
        end
        table.insert(pieces, rest)
        return pieces
      end
    ]],
  },
  equivalent = {
    {
      change = "local pieces = { wall.frame * box(point(pier, depth, height), ORIGIN) }",
      because = "a box is the same from either corner",
    },
    {
      change = "table.insert(pieces, wall.frame * box(point(x + length, depth, "
        .. "height), point(x, 0, 0)))",
      because = "a box is the same from either corner",
    },
  },
}
