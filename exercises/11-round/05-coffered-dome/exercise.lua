return {
  title = "A coffered half dome",
  task = [[
    Write `apse(radius, across, up)`. It returns a half dome with coffers, as one solid.

    The shell is centred on the origin. Its inner face has the given radius, and it is 0.5
    thick. Its angle runs from 0° to 180°, and its altitude from 0° to 72°.

    Divide it into equal panels, `across` round and `up` high. Sink a coffer 0.3 deep into the
    inner face of each. A coffer takes the middle three fifths of its panel's angle, and the
    middle three fifths of its altitude.
  ]],
  call = "apse(radius, across, up)",
  example = { 3, 5, 3 },
  united = true,
  diagram = {
    views = "280/5 section:x",
    given = function()
      draw(ORIGIN)
    end,
    answer = function(dome)
      draw(union(dome), { colour = "blue", fill = true })
    end,
  },
  hints = {
    'Tile the shell along `"angle"`, and the result along `"altitude"`. Then write a rule that '
      .. "finds one panel's coffer.",
    'The shares `{ "~1", "~3", "~1" }` give the middle three fifths as piece 2. Along `"radius"`, '
      .. "piece 1 is the inner one.",
    "Split three times in the rule, once for each axis. Then "
      .. "`subtract(shell, apply(panels, coffer))`.",
  },
}
