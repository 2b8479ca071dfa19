return {
  title = "A row of dormers",
  task = [[
    Write `attic(length, slope, bay)`. It returns the starter's hall with a row of dormers on both
    roofs, as one roofscape or solid.

    Leave 1 clear at each gable. Divide the rest into equal bays, as `tile` does: the whole number
    of them that comes nearest to fitting, if each were `bay` long.

    A dormer stands in the middle of each bay. The foot of its front is 1 from the eave, measured
    up the slope. Its `width` is 1.4, and it needs no other option.
  ]],
  call = "attic(length, slope, bay)",
  example = { 14, 50, 3 },
  diagram = {
    views = "iso side",
    given = function(length, slope)
      local eave = point(length, -4, 3)
      draw(segment(point(-1, 0), point(length + 1, 0)), "grey thin centre")
      draw_dimension(eave, eave + vector(0, cos(slope), sin(slope)))
    end,
  },
  hints = {
    "Work on one face of `hall.roofs` at a time. Cut it down to the part that has dormers, and "
      .. "tile that.",
    'Split along `"z"` with `{ 1, "~1" }` and along `"x"` with `{ 1, "~1", 1 }`. Keep the second '
      .. "piece each time.",
    "`hall:dormers(bays, { width = 1.4 })` gives one row. Put the hall and both rows in a "
      .. "roofscape.",
  },
}
