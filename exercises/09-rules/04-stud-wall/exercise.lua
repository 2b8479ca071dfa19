return {
  title = "Frame a stud wall",
  task = [[
    Write `framing(wall, timber, spacing)`. Return the timbers in any order, in one list with no
    lists inside it. Each is `timber` thick, and as deep as the wall.

    - Two plates run the wall's whole length, at the bottom and at the top.
    - Studs stand between the plates: one flush with each end, and the rest evenly spread.

    Use the fewest studs that keep their centres at most `spacing` apart. The wall may be turned.
  ]],
  call = "framing(wall, timber, spacing)",
  example = { box(ORIGIN, point(5.4, 0.25, 2.8)), 0.12, 1 },
  forbidden = { "spaced" },
  diagram = { views = "300/20 front", given = function() end },
  hints = {
    'Split along `"z"` first: a plate, the part for the studs, and a plate.',
    "From the first stud's centre to the last is the wall's length less one `timber`. Divide that "
      .. "by `spacing` and round up, to count the gaps.",
    'Make the list `timber, "~1", timber, "~1", ..., timber`. Split by it, and keep every second '
      .. "piece with `alternate`. Then insert the two plates.",
  },
}
