local PANEL = polygon({ point(-1.5, 0), point(1.5, 0), point(1.5, 2), point(-1.5, 2) })

return {
  title = "Put moves in order",
  task = [[
    A solar panel is modelled flat, with its hinge along the x axis and the middle of the hinge at
    the origin. Write `mount(spot, heading, tilt)`, which returns one frame that:

    1. tilts the panel by `tilt` about the world's X;
    2. then turns it by `heading` about the world's Z;
    3. then slides it, so that the middle of the hinge is at the point `spot`.

    Angles are in degrees, anticlockwise when the axis points at you.
  ]],
  call = "mount(spot, heading, tilt)",
  example = { point(4, 3, 1), 30, 40 },
  diagram = {
    views = "iso plan",
    given = function(spot)
      draw(PANEL, { colour = "grey", weight = "thin", label = "as modelled" })
      draw(spot, { label = "spot" })
      draw(spot - ORIGIN, "grey thin dashed")
    end,
    answer = function(f)
      draw(f * PANEL, { colour = "blue", fill = true })
      draw(f)
    end,
  },
  hints = {
    "Make the three moves one by one, with `rotation` and `translation`. Then multiply them.",
    "`translation` takes a vector. `spot - ORIGIN` is the one that leads to `spot`.",
    "Products act right to left, so the tilt is written last and the slide first.",
  },
}
