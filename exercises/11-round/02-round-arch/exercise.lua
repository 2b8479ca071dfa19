return {
  title = "A round arch",
  task = [[
    Write `arch(panel, ring, stones)`. Fit an arch into the box `panel`, and return a list of
    its stones and its two jambs.

    The arch is half a ring, `ring` thick, that touches the panel's sides and top and fills its
    depth. Cut it into `stones` equal wedges. Under each end a jamb, one box as wide as the
    ring, goes down to the panel's foot.

    The panel may be turned, so work in its own frame. It is always taller than half its width.
  ]],
  call = "arch(panel, ring, stones)",
  example = { box(ORIGIN, point(4, 0.8, 4.5)), 0.6, 9 },
  forbidden = { "round_arch", "pointed_arch" },
  diagram = {
    views = "295/15 front",
    given = function(panel)
      draw(panel, "grey dashed thin")
    end,
    answer = function(stones)
      draw(stones, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "The outer radius is half the width. The centre is one radius below the middle of the top.",
    "Give the ring the frame `frame(centre, panel.frame.x_axis, panel.frame.z_axis)`. Its z "
      .. "points out of the panel's front, so put the centre on the back, at `spot(0.5, 1, 1)` "
      .. "less one radius.",
    'Tile the ring along `"angle"` by `180 / stones`. For the jambs, split the panel along z, '
      .. 'and its lower piece along x by `{ ring, "~1", ring }`.',
  },
}
