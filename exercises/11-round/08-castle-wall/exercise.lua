return {
  title = "A castle wall",
  task = [[
    Write `castle(plan)`. The plan is a level polyline or polygon. Use `modules` to set out walls
    1 wide and 3 high, with towers of radius 1.5 and height 5 at all its points.

    Give walls and towers battlements by one rule, in each shape's own axes. Only the top 0.6
    changes, and of that only the first 0.3 along y is kept. Tile this parapet along x, about
    1.4 apart. Keep the middle half of each tile, as a merlon.

    Return one list: every wall and tower without its top 0.6, and every merlon.
  ]],
  call = "castle(plan)",
  example = { polyline({ point(-7, 0), ORIGIN, point(2, 8) }) },
  -- A wall's two faces meet a tower's facets at slightly different lengths.
  tolerance = { absolute = 0.03 },
  diagram = {
    views = "310/30 plan",
    given = function(plan)
      draw(plan, "grey centre thin")
    end,
    answer = function(parts)
      draw(parts, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "`modules` gives the lists `.walls` and `.towers`. Apply the same rule to both.",
    'The rule splits along z by `{ "~1", 0.6 }`, and splits the top along y by `{ 0.3, "~1" }`. '
      .. "On a tower, y runs inwards from the outer face.",
    'Tile the parapet by 1.4. A merlon is piece 2 of a tile split by `{ "~1", "~2", "~1" }`.',
  },
}
