return {
  title = "A template for a slanting cut",
  task = [[
    A saw cuts the solid `s` along the x and y axes of the frame `cut`. Write `template(s, cut)`.
    It returns a list of polygons, in any order: the outline of every cut face, and of every hole
    in one.

    Lay them on the ground in their true shape, so that the origin and axes of `cut` land on the
    world's. If the saw misses, the list is empty.
  ]],
  call = "template(s, cut)",
  example = {
    subtract(
      cylinder(point(-7, 0, 0), point(-7, 0, 7), 2, { sides = 6 }),
      box(point(-7.7, -0.7, 0), point(-6.3, 0.7, 7))
    ),
    translation(vector(-7, 0, 3.5)) * rotation(Y, -45),
  },
  counted = true,
  diagram = {
    views = "250/25 plan",
    given = function(s, cut)
      local saw = plane(cut.origin, cut.z_axis)
      local below, above = slice(s, saw)
      draw(below, "grey")
      draw(above:edges(), "grey thin dotted")
      draw(cut)
    end,
    answer = function(outlines)
      draw(outlines, "blue thick")
    end,
  },
  hints = {
    "The saw's plane goes through `cut.origin`, and its normal is `cut.z_axis`.",
    "Each face of the `section` has one `.outline` and a list of `.holes`. You need them all.",
    "`cut:inverse() * outline` takes a polygon from the saw's plane to the ground.",
  },
}
