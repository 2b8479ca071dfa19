-- A post with a bracket on one side, so that every turn of it shows.
local post = union(
  box(point(-0.2, -0.2, 0), point(0.2, 0.2, 3)),
  box(point(0, 0, 2.5), point(0.7, 0.2, 3))
)

local script = [[
  function colonnade(column, from, to, n)
    local row, turn = {}, rotation(Z, atan2(to.y - from.y, to.x - from.x))
    for i = 1, n do
      local move = translation(segment(from, to):at((i - 1) / %s) - ORIGIN)
      row[i] = %s * column
    end
    return %s
  end
]]

return {
  cases = {
    { post, ORIGIN, point(9, 0), 4, when = "the row runs along x", public = true },
    { post, point(5, 2), point(-1, 2), 2, when = "the row runs west", public = true },
  },
  generate = function(random)
    local from = random:point({ flat = true })
    local to = from + random:number(8, 15) * random:direction({ flat = true })
    return { post, from, to, random:integer(2, 5) }
  end,
  count = 4,
  mistakes = {
    {
      name = "n gaps",
      say = "Your row stops one gap short of its end. Count the gaps between n columns.",
      code = script:format("n", "move * turn", "row"),
    },
    {
      name = "not turned",
      say = "Your columns stand in the right places, but have not been turned to follow the row.",
      code = script:format("(n - 1)", "move", "row"),
    },
    {
      name = "turned after moving",
      say = "Your whole row has swung round the origin. Turn a column first, and then move it.",
      code = script:format("(n - 1)", "turn * move", "row"),
    },
    {
      name = "joined into one",
      say = "The columns are right, but you have joined them into one solid. Return the list.",
      code = script:format("(n - 1)", "move * turn", "union(row)"),
    },
  },
  alternatives = { script:format("(n - 1)", "move * turn", "row") },
}
