return {
  title = "Set out a theatre",
  task = [[
    Write `seats(rows, places, radius, sweep)`. It returns a list of rows, each a list of points,
    so that `result[i][j]` is seat `j` of row `i`. There are at least two rows and two places.

    The rows are arcs round the z axis. Row 1 is on the ground, at `radius`. Each next row is 1
    further out and 0.5 higher.

    In every row, seat 1 is at angle 0 and the last is at `sweep` degrees, anticlockwise from X.
    The others are evenly spaced.
  ]],
  call = "seats(rows, places, radius, sweep)",
  example = { 4, 9, 4, 180 },
  ordered = true,
  diagram = {
    views = "plan front",
    given = function(_, _, radius)
      draw(circle(ORIGIN, radius / 2), { colour = "grey", label = "stage" })
    end,
    answer = function(rows)
      for _, row in ipairs(rows) do
        draw(row, "blue")
        draw(polyline(row), "sky thin")
      end
    end,
  },
  hints = {
    "Use a loop over the seats inside a loop over the rows, and start a new list for each row.",
    "The radius and height depend only on `i`, and the angle only on `j`. `cylindrical` takes "
      .. "those three.",
    "Row `i` is `i - 1` steps from the first. Seat `j` is `j - 1` of `places - 1` steps round.",
  },
}
