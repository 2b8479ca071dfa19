return {
  title = "Twist a tower by steps",
  task = [[
    Write `tower(plan, count, height, twist)`. It returns a list of `count` polygons: the floors.

    The lowest is `plan`, as it lies on the ground. The highest is `height` above it, turned by
    `twist` degrees anticlockwise about the z axis, and shrunk to half size towards that axis.
    Height, turn and size each change by equal steps in between.

    If `count` is 1, the only floor is `plan`.
  ]],
  call = "tower(plan, count, height, twist)",
  example = { polygon({ point(-4, -4), point(4, -4), point(4, 4), point(-4, 4) }), 7, 18, 60 },
  diagram = { views = "iso plan" },
  hints = {
    "Give each floor one number `t`: 0 for the lowest and 1 for the highest. Make all three "
      .. "changes from it.",
    "Seven floors have six steps between them, and one has none. `series` copes with both.",
    "The size is `remap(t, 0, 1, 1, 0.5)`. Scale the plan first, then turn it, then lift it.",
  },
}
