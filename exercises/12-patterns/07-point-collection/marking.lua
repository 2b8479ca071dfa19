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
    {
      name = "rows and seats exchanged",
      say = "The points are right, but each of your lists climbs up the theatre. Each should run "
        .. "along one row, so the outer loop counts the rows.",
      code = [[
        function seats(rows, places, radius, sweep)
          return point_grid(places, rows, function(u, _, _, i)
            return cylindrical(radius + i - 1, sweep * u, (i - 1) / 2)
          end)
        end
      ]],
    },
  },
  alternatives = {
    SEATS:format("i - 1", "sweep * v", "grid"),
    [[
      function seats(rows, places, radius, sweep)
        local grid = {}
        for i = 0, rows - 1 do
          grid[i + 1] = arc(point(0, 0, i / 2), radius + i, 0, sweep):divide(places - 1)
        end
        return grid
      end
    ]],
  },
}
