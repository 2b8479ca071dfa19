return {
  title = "Build the rib roof",
  task = [[
    Finish `roof(path, count, span, rise)`. Its node `stations` lists frames with x along the path,
    y across it and z up. Write two more nodes:

    - `ribs`: at each station, the parabola with its feet at y = ±`span / 2` and its crown `rise`
      above the origin.
    - `lattice`: a flat list of segments. Mark five points on each rib, feet included, at equal
      steps of y. Between each rib and the next, draw both diagonals of all four cells.

    The check reads both at `first`, and `later` with a new count, span and rise.
  ]],
  call = "roof(path, count, span, rise)",
  probe = [[
    function(roof, path, count, span, rise)
      local g = roof(path, count, span, rise)
      if not pcall(graph().names, g) then
        error("roof should return its graph. End it with: return g", 0)
      end
      local seen = { first = { ribs = g:get("ribs"), lattice = g:get("lattice") } }
      g:set({ count = count + 1, span = span + 1, rise = rise * 1.5 })
      seen.later = { ribs = g:get("ribs"), lattice = g:get("lattice") }
      return seen
    end
  ]],
  example = { bezier({ point(0, 0), point(7, 4), point(13, -4), point(20, 0) }), 5, 6, 4 },
  diagram = {
    views = "-35/30 plan",
    given = function(path)
      draw(path, { colour = "grey", dash = "dashed", label = "path" })
    end,
    answer = function(seen)
      draw(seen.first.ribs, "blue thick")
      draw(seen.first.lattice, "orange thin")
    end,
  },
  hints = {
    "Make one rib round the origin, in y and z, and place it with `station * rib`.",
    "A Bézier curve of three points is a parabola. It gets only halfway to its middle point.",
    "On that curve equal steps of t are equal steps of y, so `rib:divide(4)` gives the five "
      .. "points. The rows make a grid, and `grid_cells` gives its cells.",
  },
}
