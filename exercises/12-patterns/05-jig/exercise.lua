return {
  title = "Hang a truss on a jig",
  task = [[
    Write `truss(a, b, bays, depth)`. It returns a list of segments, in any order.

    - The bottom chord runs from `a` to `b`, in `bays` equal bays. It may slope, but is never
      upright.
    - Each bay has a peak, `depth` from its middle: square to the chord, upwards, and in the
      chord's vertical plane.
    - Two diagonals join each peak to the ends of its bay.
    - The top chord runs from the first peak to the last. One bay has none.
  ]],
  call = "truss(a, b, bays, depth)",
  example = { point(0, 0, 0), point(12, 0, 3), 4, 2 },
  diagram = {
    views = "front iso",
    given = function(a, b)
      draw(a, { label = "a" })
      draw(b, { label = "b" })
    end,
  },
  hints = {
    "Build a jig first: a frame at `a` whose x axis runs to `b`. In it, the truss is level.",
    "`frame(a, b - a, Z)` keeps x, and makes y as near to `Z` as it can be. So y is the way to "
      .. "the peaks.",
    "With a bay of length `w`, peak `i` is `point((i - 0.5) * w, depth)` in the jig. Make all the "
      .. "segments there, and return `jig * members`.",
  },
}
