return {
  title = "Find a panel on a skew grid",
  task = [[
    A roof is a grid of equal panels that starts at the point `corner`. The vector `u` is one
    panel's edge, leading to the next column. `v` is its other edge, leading to the next row.

    Write `panel_centre(corner, u, v, column, row)`, which returns the point at the **centre** of
    that panel. The panel at `corner` is column 1, row 1.
  ]],
  call = "panel_centre(corner, u, v, column, row)",
  example = { point(1, 1), vector(2, 0.25), vector(0.75, 1.5), 4, 2 },
  diagram = {
    given = function(corner, u, v, column, row)
      for i = 0, column + 1 do
        draw(segment(corner + i * u, corner + i * u + (row + 1) * v), "grey thin")
      end
      for i = 0, row + 1 do
        draw(segment(corner + i * v, corner + i * v + (column + 1) * u), "grey thin")
      end
      draw(corner, { label = "corner" })
      draw(u, { from = corner, label = "u" })
      draw(v, { from = corner, label = "v" })
    end,
    answer = function(centre, _, u, v)
      local first = centre - (u + v) / 2
      draw(centre, "blue thick")
      draw(polygon({ first, first + u, first + u + v, first + v }), "blue thick")
    end,
  },
  hints = {
    "Start at `corner`, then add some amount of `u` and some amount of `v`.",
    "The centre of column 1 is half a `u` along. Column 2 is one and a half. And column 4?",
    "You need `column - 0.5` of `u`. Put that sum in brackets, and treat `row` and `v` alike.",
  },
}
