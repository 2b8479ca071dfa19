local run = 15 * math.sqrt(3)
local zigzag = polyline({ point(0, 15), point(run, 0), point(2 * run, 15) })

return {
  title = "An apartment block",
  task = [[
    Write `block(path, depth, count)`. Return its parts in any order, in one list with no lists
    inside it.

    1. Each strip of `mitred_offset(path, depth)` rises into a wing, `count` storeys of 3.5 high.
    2. Cut a full-height core, 6 long, from the start of the first wing and from the end of the
       last. A lone wing has both.
    3. Cut what is left into storeys.
    4. Cut each storey across y into a row, a corridor 2 wide, and an equal row.
    5. The starter's rule `flats` cuts up each row.
  ]],
  call = "block(path, depth, count)",
  example = { zigzag, 15, 3 },
  diagram = {
    views = "290/30 plan",
    given = function(path)
      draw_label(path.points[1], "start")
    end,
    answer = function(parts)
      draw(parts, "blue")
    end,
  },
  hints = {
    "Write one rule for each step, starting from the smallest: `storey`, then `floors`. "
      .. "`extrude(strip, 3.5 * count * Z)` keeps the strip's axes.",
    "`storey` splits along y, and gives `{ flats, true, flats }` to `apply`. `floors` tiles along "
      .. "z, and applies `storey`.",
    "Loop over the strips. If `i == 1`, split off a core and go on with the rest. If "
      .. "`i == #strips`, do the same at the far end. Then insert each part that `floors` makes.",
  },
}
