return {
  title = "Turn a hollow vase",
  task = [[
    Write `vase(outside, wall)`. It returns a hollow solid, open at the top, round the z axis.

    `outside` lists points up the vase's side, from the ground to the lip. Each has y = 0, and
    straight lines join them. The inside goes through the same points, each moved `wall` towards
    the axis. The lowest inside point is also raised by `wall`, and there the vase has a level
    floor.
  ]],
  call = "vase(outside, wall)",
  example = {
    { point(1.4, 0, 0), point(2.5, 0, 1.8), point(2.3, 0, 3), point(1, 0, 4.6), point(1.6, 0, 6) },
    0.3,
  },
  diagram = {
    views = "section:y=0 300/25",
    given = function(outside)
      draw(outside)
    end,
    answer = function(pot)
      draw(pot, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Sketch half of a cut through the vase. Its outline starts and ends on the axis.",
    "Go from the origin up the outside. Then count backwards down the inside, as far as point 2.",
    "End with `outside[1] + vector(-wall, 0, wall)`, and the point on the axis at that height.",
  },
}
