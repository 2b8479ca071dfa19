local outline = polygon({ ORIGIN, point(11.5, 0), point(8.3, 5.5), point(1.4, 5.5) })

return {
  title = "Lay a plank floor",
  task = [[
    Write `planks(floor, width, length)`. `floor` is a level slab with no dents in its outline.
    Cover it with planks as thick as it is, `length` along the world's x and `width` along y.

    Row 1 starts at the low corner of `floor:bounds()`. Rows 2, 4, 6 and so on start half a plank
    further back, towards -x, so that the joints are staggered.

    Clip each plank to the floor. Return them in one list, in any order, with no empty ones: an
    empty solid cannot be seen, but it counts as an extra plank.
  ]],
  call = "planks(floor, width, length)",
  example = { extrude(outline, 0.2 * Z), 1.2, 4 },
  diagram = {
    views = "plan",
    given = function(floor)
      draw((floor:bounds()), { label = "low" })
    end,
  },
  hints = {
    "Lay whole planks over all of the bounds. `intersect(plank, floor)` clips one.",
    "Use one loop for the rows, and another inside it for the planks. `row % 2 == 0` picks out "
      .. "the rows that start at `low.x - length / 2`.",
    "`for x = start, high.x, length do` walks along a row. Insert a clipped plank only "
      .. "`if not piece:is_empty()`.",
  },
}
