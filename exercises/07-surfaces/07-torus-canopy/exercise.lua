return {
  title = "A canopy cut from a torus",
  task = [[
    Write `canopy(ring, tube, place, step)`. It returns the glass that is above the ground
    (z = 0), as one list of polygons in any order.

    Start with a level torus about the origin, with the radii `ring` and `tube`. Its panes have
    four corners, at every `step` degrees from 0, both round the ring and round the tube, as in the
    lesson. `step` divides 360. Move each pane by the frame `place`, then trim it at the ground.
  ]],
  call = "canopy(ring, tube, place, step)",
  example = { 12, 8, translation(-8 * Z) * rotation(X, 25), 15 },
  forbidden = { "torus_surface", "panels" },
  counted = true,
  diagram = {
    views = "320/30 side",
    given = function() end,
    answer = function(panes)
      draw(panes, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Finish `corner` first. It is one `cylindrical` point, from the lesson's two formulas.",
    "Loop `a` and `b` from 0 to `360 - step`. A pane goes round from `a, b` to `a + step, b`, "
      .. "then `a + step, b + step`, then `a, b + step`.",
    "`(place * pane):clip(plane(ORIGIN, Z))` is a list. Insert each of its pieces in yours.",
  },
}
