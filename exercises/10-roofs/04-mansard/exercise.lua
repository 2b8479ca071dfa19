return {
  title = "A roof with two slopes",
  task = [[
    Write `house(width, lower, rise, upper)`. It returns a gabled house as one solid. It runs
    along the x axis from 0 to 10, with half its `width` on each side, and its eaves are 3 high.

    Each roof starts at `lower` degrees. At the kerb, `rise` above the eave and short of the
    middle, it changes to `upper` degrees. Either may be the steeper, or neither. `upper` may be
    0.
  ]],
  call = "house(width, lower, rise, upper)",
  example = { 8, 70, 2.5, 25 },
  forbidden = { "wing", "roof_solid", "roof_side" },
  diagram = {
    views = "iso side",
    given = function(width, lower, rise, upper)
      local eave = point(10, -width / 2, 3)
      local kerb = eave + vector(0, rise / tan(lower), rise)
      draw(kerb, { label = "kerb" })
      draw_angle(eave, Y, kerb, { label = "lower" })
      if upper > 0 then
        draw_angle(kerb, Y, vector(0, cos(upper), sin(upper)), { label = "upper" })
      end
    end,
  },
  hints = {
    "Find the kerb first. It is `3 + rise` high. How far is it from the x axis, in plan?",
    "The kerb is `rise / tan(lower)` in from the wall. `gabled` can make a second house whose "
      .. "roofs pass through the kerbs.",
    "If `upper` is the steeper, unite the two houses. Otherwise intersect them.",
  },
}
