local SEATS = [[
  function seats(rows, places, radius, sweep)
    local grid = point_grid(rows, places, function(_, v, i, j)
      local steps = %s
      return polar(radius + steps, %s) + Z * steps / 2
    end)
    return %s
  end
]]

return {
  cases = { { 2, 2, 3, 90, public = true }, { 3, 3, 5, 120 }, { 6, 2, 2, 270 } },
  count = 20,
  generate = function(random)
    local rows, places = random:integer(2, 5), random:integer(2, 8)
    return { rows, places, random:number(2, 12), random:number(40, 300) }
  end,
  mistakes = {
    {
      name = "first row stepped",
      say = "Every row is one step too far out and up. Row 1 has taken no steps yet.",
      code = SEATS:format("i", "sweep * v", "grid"),
    },
    {
      name = "rows stop short",
      say = "Your rows stop short of the sweep. A row has one gap fewer than it has seats.",
      code = SEATS:format("i - 1", "sweep * (j - 1) / places", "grid"),
    },
    {
      name = "one flat list",
      say = "The points are right, but all in one list. Give each row a list of its own.",
      code = SEATS:format("i - 1", "sweep * v", "flatten(grid)"),
    },
  },
  alternatives = { SEATS:format("i - 1", "sweep * v", "grid") },
}
