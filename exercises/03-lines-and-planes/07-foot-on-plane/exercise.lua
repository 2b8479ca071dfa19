return {
  title = "Drop a perpendicular to a plane",
  task = [[
    A lamp at the point `p` is held by the shortest possible rod from a sloping ceiling, the plane
    `pl`. Write `foot(p, pl)`. It returns the point where the rod meets the ceiling.

    `p` may be on either side of the plane. If it is on the plane, it is its own foot.
  ]],
  call = "foot(p, pl)",
  example = { point(5, 2, 1), plane(point(1, 1, 3), vector(1, 0, -2)) },
  forbidden = { "closest", "intersect", "crossings" },
  diagram = {
    views = "front iso",
    given = function(p, pl)
      draw(pl, { label = "pl" })
      draw(pl.normal, { from = pl.origin, label = "normal" })
      draw(p, { label = "p" })
    end,
    answer = function(q, p)
      draw(q, { colour = "blue", weight = "thick", label = "foot" })
      draw(segment(p, q), "blue")
    end,
  },
  hints = {
    "The shortest rod is at right angles to the plane, so it runs along the normal.",
    "The signed distance says how many normals `p` is from the plane. Start at `p` and undo "
      .. "that move.",
    "With `d = (p - pl.origin):dot(pl.normal)`, move `p` back by `d` times the normal.",
  },
}
