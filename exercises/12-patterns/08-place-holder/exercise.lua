return {
  title = "Clad a wall with any panel",
  task = [[
    Write `clad(grid, panel)`. `grid` is a list of lists of points, at least 2 by 2.
    `panel(a, b, c, d)` makes one shape from the corners of a cell: `grid[i][j]`,
    `grid[i + 1][j]`, `grid[i + 1][j + 1]`, `grid[i][j + 1]`. Return a list of its shapes, one for
    each cell, in any order.

    A case shows `panel` as a name, such as `"gable"`. You receive a function.
  ]],
  call = "clad(grid, panel)",
  probe = [[
    function(clad, grid, name)
      local panels = {}
      function panels.outline(a, b, c, d)
        return polygon({ a, b, c, d })
      end
      function panels.gable(a, b, c, d)
        return polygon({ a + (c - a) / 8, b + (d - b) / 8, d + (c - d) / 2 })
      end
      function panels.fixing(a, b, _, d)
        return a + (b - a) / 4 + (d - a) / 3
      end
      return clad(grid, function(...)
        local corners = { ... }
        for i = 1, 4 do
          if type(corners[i]) ~= "userdata" or corners[i].kind ~= "point" then
            error("panel takes four points, as in panel(a, b, c, d). Number " .. i
              .. " is missing or is not a point. Has a loop gone past the last cell?", 0)
          end
        end
        return panels[name](...)
      end)
    end
  ]],
  example = {
    point_grid(5, 3, function(u, v)
      return point(12 * u, 0, v * (4 + 3 * u))
    end),
    "gable",
  },
  forbidden = { "grid_cells" },
  diagram = {
    views = "front",
    given = function(grid)
      draw(flatten(grid), "grey")
    end,
  },
  hints = {
    "The starter's polygon is a place holder. First put one in every cell, with two loops.",
    "There is one cell fewer than there are points, each way: `#grid - 1` and `#grid[i] - 1`.",
    "Now call `panel` with the four corners, in place of making the polygon yourself.",
  },
}
