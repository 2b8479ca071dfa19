return {
  title = "A station of steel trees",
  task = [[
    Write `station(radius, bars, nx, ny)`. It returns two plain lists: the ribs, one solid each,
    and all the thin members, as segments.

    The starter gives one rib with its `spine`, and one roof pane's corners: `hub`, `tip` and
    `peak`. That pane has members from `hub` to `tip` and from `hub` to `peak`. It also has `bars`
    more, which join those two at equal steps. The last of them runs from `tip` to `peak`.

    Struts rise straight up to the hub's height from the spine, at `t` = 0.25, 0.5 and 0.75.

    Mirror the pane in the plane y = 0. Four quarter turns of all this make a tree. Plant `nx` by
    `ny` trees along x and y, the first on the origin, so that their square roofs just touch. A
    member that two panes share may be listed once or twice.
  ]],
  call = "station(radius, bars, nx, ny)",
  returns = 2,
  example = { 20, 2, 2, 1 },
  diagram = {
    views = "280/8 plan",
    given = function(radius)
      local half, z = radius * cos(22.5) * cos(45), radius * (1 - sin(22.5))
      draw(point(0, 0, z), { label = "hub" })
      draw(point(half, half, z), { label = "tip" })
      draw(point(half, 0, z + radius / 4), { label = "peak" })
    end,
    answer = function(both)
      draw(both[1], { colour = "blue", fill = true })
      draw(both[2], "thin")
    end,
  },
  hints = {
    "Build one quarter first, and look at it. Bar `i` joins the points `i / bars` of the way along "
      .. "the two members from the hub.",
    "`reflection(plane(ORIGIN, Y)) * pane` mirrors a list. A strut from `p` ends at "
      .. "`point(p.x, p.y, hub.z)`.",
    "Trees are `2 * tip.x` apart. For each tree and each angle, make one frame, and place both the "
      .. "rib and the quarter by it. `flatten` the members at the end.",
  },
}
