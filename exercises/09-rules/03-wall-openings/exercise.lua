return {
  title = "A door and a row of windows",
  task = [[
    Write `pierce(wall, bay)`. Tile the wall along its own x axis into bays of about `bay`. Cut
    one opening right through each bay, centred along it.

    - The first bay has a door, 1 wide and 2.1 high, from the bottom of the wall.
    - Each of the rest has a window, 1.2 wide and 1.4 high, with 0.9 of wall below it.

    Return what is left of the wall, as one solid or a list of them. The openings always fit.
  ]],
  call = "pierce(wall, bay)",
  example = { box(ORIGIN, point(11, 0.4, 3)), 3 },
  united = true,
  diagram = {
    views = "300/20 front",
    given = function(wall)
      draw(wall.frame)
    end,
    answer = function(wall)
      draw(union(wall), "blue")
    end,
  },
  hints = {
    "Write two rules, `door(piece)` and `window(piece)`. Each returns its bay less the opening.",
    'Splitting along `"x"` by `{ "~1", 1.2, "~1" }` centres a strip. Split that strip along `"z"`.',
    "`subtract(piece, opening)` ends each rule. Hand the tiles and both rules to `apply_first`.",
  },
}
