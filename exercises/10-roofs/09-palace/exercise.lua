return {
  title = "A palace round a court",
  task = [[
    Write `palace(half, depth, bays)`. Return one roofscape or solid, made with the starter's
    `range` and `pavilion`. The west half mirrors the east.

    Ranges run from A = (`half`, 0) to (`-half`, 0) and to B = (`half`, `-depth`). At A is a
    pavilion of size 12 and eave 11; at B, one of size 10 and eave 8.

    Each range has one wall on the court. Divide the part that shows, between the pavilions' walls,
    into `bays` equal bays. Centre a dormer, with no options, over each, its front 0.2 behind the
    wall in plan.
  ]],
  call = "palace(half, depth, bays)",
  example = { 16, 24, 4 },
  diagram = {
    views = "-65/30 plan",
    given = function(half, depth)
      local corners = { point(-half, -depth), point(-half, 0), point(half, 0), point(half, -depth) }
      draw(polyline(corners), "grey thin centre")
      draw_label(point(0, -depth / 2), "court")
    end,
  },
  hints = {
    "Place the ranges and pavilions first. Put the east ones in a list, and mirror it with "
      .. "`reflection(plane(ORIGIN, X)) * east`.",
    "A pavilion reaches half its size from its centre, so the side range is free from y = -6 to "
      .. "y = `5 - depth`. Its dormers are 3.8 from its axis, towards the court.",
    "Write `row(host, p, q, bays)`. Dormer `i` is at `p + (q - p) * (i - 0.5) / bays`. Use it on "
      .. "the main range, and on the side range before you mirror.",
  },
}
