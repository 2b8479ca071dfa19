return {
  title = "A lattice tower of straight rods",
  task = [[
    Write `lattice(base, top, height, twist, n)`. It returns a list of `2 * n` segments.

    Two level rings are centred on the z axis: one of radius `base` on the ground, and one of
    radius `top` at `height`. There are `n` feet, evenly spaced round the lower ring, with one on
    the positive x axis. Two rods rise from each foot to the upper ring. One lands `twist` degrees
    further round, and the other `twist` degrees back.
  ]],
  call = "lattice(base, top, height, twist, n)",
  example = { 4, 2.5, 9, 90, 10 },
  counted = true,
  diagram = {
    views = "300/15 plan",
    given = function(base, top, height)
      draw(circle(ORIGIN, base), { label = "base" })
      draw(circle(ORIGIN + height * Z, top), { label = "top" })
    end,
    answer = function(rods)
      draw(rods, "blue")
    end,
  },
  hints = {
    "`cylindrical(r, angle, z)` gives a point on either ring.",
    "Each foot has an angle. Its two rods end at `angle + twist` and at `angle - twist`.",
  },
}
