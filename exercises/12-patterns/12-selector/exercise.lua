local dome = point_grid(9, 4, function(u, v)
  return spherical(6, 360 * u, 90 - 72 * v)
end)

return {
  title = "Choose the solar panels",
  task = [[
    Write `solar(panels, sun, limit, above)`. From a list of flat polygons, select those that pass
    both tests:

    - The panel's `.normal` is less than `limit` degrees from the vector `sun`, whose length is not
      always 1.
    - None of its corners is lower than the height `above`. Exactly that height is allowed.

    Return them in a list, in the order given. It may be empty.
  ]],
  call = "solar(panels, sun, limit, above)",
  example = { collect(grid_cells(dome), polygon), vector(2, -2, 3), 50, 2 },
  ordered = true,
  diagram = {
    views = "plan front",
    given = function(panels, sun)
      draw(panels, "grey thin")
      draw(sun:unit() * 3, { from = ORIGIN + sun:unit() * 7, colour = "orange", label = "sun" })
    end,
    answer = function(chosen)
      draw(chosen, "blue thick fill")
    end,
  },
  hints = {
    "Write the test for one panel as a function that returns `true` or `false`. `filter` does "
      .. "the rest.",
    "`panel.normal:angle(sun)` is in degrees, whatever the length of `sun`.",
    "Loop over `panel.points`, and return `false` at the first that is too low. Only after the "
      .. "loop can you know that none was.",
  },
}
