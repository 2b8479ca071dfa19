return {
  title = "An arcaded tower",
  task = [[
    Write `tower(radius, bays, storeys)`. Cut the starter's hollow tower into storeys 3 high,
    and each storey into equal bays, starting at 0°. Return the list of bays, one solid each.

    Every bay has a window right through its middle. The window is 1.2 wide, with parallel sides
    and a round head. Its sill is 0.6 above the bay's foot, and its crown is 2 above the sill.
  ]],
  call = "tower(radius, bays, storeys)",
  example = { 2.5, 7, 2 },
  -- With other sides, a bay's box moves a little.
  tolerance = { absolute = 0.02 },
  diagram = {
    views = "300/20 section:z=1.2",
    given = function()
      draw(ORIGIN)
    end,
    answer = function(bays)
      draw(bays, { colour = "blue", fill = true })
    end,
  },
  hints = {
    'Tile along `"z"` and then `"angle"`. Write a rule that takes one bay and returns it pierced.',
    "A piece of a wedge is a wedge. To get parallel sides, split `wrap(bay)`, and not the bay.",
    'Split the box along x by `{ "~1", 1.2, "~1" }`, and its middle along z. Subtract '
      .. "`round_arch(light).opening` from the bay.",
  },
}
