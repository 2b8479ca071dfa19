return {
  title = "Plate tracery",
  task = [[
    Write `tracery(w, e, bar)`. Return one solid: the starter's plate, pierced by two lights and a
    round eye.

    Set them out in an arch of half-span `w`, with centres at ±`e`. The lights are that arch at
    half size, side by side on its springing line, z = 2. The eye touches the arch and both lights.
    Its radius is `(4 * r^2 - e^2) / (6 * r)`, where `r = (w + e) / 2`.

    Then shrink each opening by `bar`, keeping its centres, and cut it right through. The lights
    stay open at the foot.
  ]],
  call = "tracery(w, e, bar)",
  example = { 2, 1.5, 0.12 },
  diagram = {
    views = "front 295/15",
    given = function(w)
      draw(segment(point(-w - 0.6, 0, 2), point(w + 0.6, 0, 2)), "grey centre thin")
    end,
    answer = function(plate)
      draw(plate, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "A light has its middle at x = ±`w / 2`. Halve both `w` and `e`, then take `bar` from the "
      .. "half-span alone.",
    "The right light's inner arc has radius `r`, and is struck from x = `r`. The eye touches it "
      .. "from outside, so how far apart are their centres?",
    "That distance, `r + eye`, is the long side of a right-angled triangle whose base is `r`. "
      .. "The third side is the eye's height above the springing line.",
  },
}
