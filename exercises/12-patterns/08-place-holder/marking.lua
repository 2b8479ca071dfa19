local CLAD = [[
  function clad(grid, panel)
    local shapes = {}
    for j = 2, #grid[1] do
      for i = 2, #grid do
        local a, b, c, d = grid[i - 1][j - 1], grid[i][j - 1], grid[i][j], grid[i - 1][j]
        table.insert(shapes, %s)
      end
    end
    return shapes
  end
]]

local function wall(columns, rows, bulge)
  return point_grid(columns, rows, function(u, v)
    return point(8 * u, bulge * sin(180 * u), v * (4 + u))
  end)
end

return {
  cases = {
    { wall(2, 2, 0), "outline", when = "there is one cell", public = true },
    { wall(3, 4, 1), "fixing", public = true },
    { wall(2, 5, 0), "gable" },
  },
  count = 8,
  generate = function(random)
    local grid = wall(random:integer(2, 5), random:integer(2, 5), random:number(-3, 3))
    return { grid, random:pick({ "outline", "gable", "fixing" }) }
  end,
  mistakes = {
    {
      name = "place holder left in",
      say = "Every cell still holds the plain outline. Let panel decide what goes there.",
      code = CLAD:format("polygon({ a, b, c, d })"),
    },
    {
      name = "corners the other way round",
      say = "Your panels lie on their sides. The second corner is one step on in i, not in j.",
      code = CLAD:format("panel(a, d, c, b)"),
    },
    {
      name = "corners in a zigzag",
      say = "Your last two corners have changed places. Go round the cell, and not across it.",
      code = CLAD:format("panel(a, b, d, c)"),
    },
  },
  alternatives = { CLAD:format("panel(a, b, c, d)") },
}
