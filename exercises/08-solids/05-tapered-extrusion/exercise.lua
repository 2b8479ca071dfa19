return {
  title = "An obelisk on any plan",
  task = [[
    Write `obelisk(plan, height, taper, cap)`. `plan` is a polygon on the ground. Return one
    solid.

    The shaft rises straight up by `height`, shrinking towards the plan's centroid to `taper`
    times its size. A pyramid sits exactly on its top face, with its apex `cap` higher, over the
    centroid. If `cap` is 0, there is no pyramid.
  ]],
  call = "obelisk(plan, height, taper, cap)",
  example = {
    polygon({ point(1, 1), point(4, 1), point(4, 3), point(2, 4), point(1, 3) }),
    6,
    0.6,
    1.5,
  },
  diagram = {
    views = "300/20 plan",
    given = function(plan)
      draw(plan, { label = "plan" })
    end,
    answer = function(stone)
      draw(stone, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "`extrude` with `{ taper = taper }` makes the shaft. The pyramid needs its top outline.",
    "Find `region(plan):centroid()`. Take each of `plan.points` through the lesson's formula.",
    "Return the shaft alone if `cap == 0`. Otherwise join it to `pyramid(polygon(top), apex)`.",
  },
}
