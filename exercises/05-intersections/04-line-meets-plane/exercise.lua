return {
  title = "Where a line meets a plane",
  task = [[
    A flue follows the endless line `l` through a roof, the plane `pl`. Write `meet(l, pl)`. It
    returns what they share:

    - the point, if the line crosses the plane;
    - the line, if it lies in the plane;
    - `nil`, if it is parallel to the plane and off it.

    Treat a number nearer to 0 than `1e-9` as 0.
  ]],
  call = "meet(l, pl)",
  example = { line(point(1, 2, 0), vector(0.5, 0, 1)), plane(point(5, 2, 2.5), vector(1, 0, 4)) },
  forbidden = { "intersect" },
  diagram = {
    views = "iso front",
    given = function(l, pl)
      draw(pl, { label = "pl" })
      draw(l, { label = "l" })
      draw(l.direction, { from = l.origin, weight = "thick" })
      draw(pl.normal, { from = pl.origin, label = "normal" })
    end,
    answer = function(shared)
      draw(shared, { colour = "blue", weight = "thick", label = "meet" })
    end,
  },
  hints = {
    "This is the sun's shadow again. How high is `l.origin` above the plane, and how much "
      .. "does one step of `l.direction` change that?",
    "If a step changes nothing, the line is parallel. The height then decides between `l` "
      .. "and `nil`. Test this before you divide.",
    "Let `height` be the signed distance of `l.origin`, and `climb` the direction dotted "
      .. "with the normal. The crossing is `l:at(-height / climb)`.",
  },
}
