return {
  title = "How far from the plane?",
  task = [[
    A sloping plane `pl` limits how high you may build. Write `clearance(p, pl)`. It returns the
    signed distance from the plane to the point `p`, measured at right angles to the plane.

    The number is positive on the side that `pl.normal` points to, negative on the other side, and
    0 on the plane.
  ]],
  call = "clearance(p, pl)",
  example = { point(3, 2, 6), plane(point(1, 1, 1), vector(-1, 0, 2)) },
  forbidden = { "distance", "closest", "intersect", "crossings" },
  diagram = {
    views = "front iso",
    given = function(p, pl)
      draw(pl, { label = "pl" })
      draw(pl.normal, { from = pl.origin, label = "normal" })
      draw(p, { label = "p" })
    end,
    answer = function(d, p, pl)
      local foot = closest(pl, p)
      draw(d * pl.normal, { from = foot, colour = "blue", label = ("%.2f"):format(d) })
    end,
  },
  hints = {
    "Make a vector from the plane to `p`. Any point of the plane will do as its start, and "
      .. "you know one.",
    "Only the part of that vector along the normal takes you away from the plane.",
    "`pl.normal` has length 1, so its dot product with `p - pl.origin` is already in metres, "
      .. "sign and all.",
  },
}
