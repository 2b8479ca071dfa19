return {
  title = "Turn a corner",
  task = [[
    A farmhouse runs from `p` to `q`, turns, and goes on to `r`. These points are on the ground,
    under its ridge. Write `farmhouse(p, q, r, width)`. It returns the house as one solid or
    roofscape.

    Both wings have this `width`, eaves 3 high and slopes of 45 degrees. There are gables at `p`
    and `r`. At `q` the outer walls meet in a sharp corner under a hip, and nothing sticks out.

    The house may turn either way. The angle at `q` is from 60 to 135 degrees, and each wing is at
    least one and a half times as long as it is wide.
  ]],
  call = "farmhouse(p, q, r, width)",
  example = { point(0, 0), point(10, 0), point(10, 9), 5 },
  diagram = {
    views = "iso plan",
    given = function(p, q, r)
      draw(polyline({ p, q, r }), "grey thin centre")
      draw(p, { label = "p" })
      draw(q, { label = "q" })
      draw(r, { label = "r" })
    end,
  },
  hints = {
    "Wings that stop at `q` leave a notch. Make both too long, then trim each by the other.",
    "The first wing heads along `(q - p):unit()`. One `width` past `q` is far enough. The second "
      .. "comes from `r` in the same way.",
    "Trim each wing in the direction that it is heading: `a:trimmed(b, q - p)`. Put both trimmed "
      .. "wings in the roofscape.",
  },
}
