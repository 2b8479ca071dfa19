return {
  title = "Flats, back to back",
  task = [[
    Write `flats(row, least)`. The row is a box, perhaps turned. Cut it along its own x into as
    many equal flats as keep a floor area of `least` or more each. There is room for one at least.

    The rule `rooms`, in the starter, lays out one flat. Use it as it is for the first flat.
    Mirror the second along x, and so on by turns, so that bathrooms share their pipes.

    Return all the rooms in one list, in any order.
  ]],
  call = "flats(row, least)",
  example = { box(ORIGIN, point(36, 6.5, 3.5)), 50 },
  diagram = {
    views = "plan 290/35",
    given = function(row)
      draw(4 * row.frame.x_axis, { from = row:spot(0, -0.2, 0), label = "x" })
    end,
    answer = function(rooms)
      draw(rooms, "blue")
    end,
  },
  hints = {
    'A flat is as deep as the row, so it must be at least `least / row:size("y")` long.',
    "No flat may be shorter than that, so the count is rounded down. `tile` can be told so.",
    'Write a second rule that returns `rooms(mirrored(flat, "x"))`. Give both to `alternate`.',
  },
}
