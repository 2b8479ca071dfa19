return {
  title = "Ease a path round a corner",
  task = [[
    A level path leaves the origin along X, and turns through `turn` degrees in all: left if that
    is positive. Its curvature grows evenly from 0 until half way, then falls evenly back to 0.

    Write `kerb(length, turn, n)`. Lay `n` straight stones end to end, each `length / n` long.
    Each takes the heading that the path has at that stone's middle: the first, `0.5 / n` of the
    way along. Return the `n + 1` points at their ends, in order, starting with the origin.
  ]],
  call = "kerb(length, turn, n)",
  ordered = true,
  example = { 12, 90, 12 },
  forbidden = { "clothoid" },
  diagram = {
    views = "plan",
    given = function(length)
      draw(X * length / 4, { from = ORIGIN - X * length / 4, label = "way in" })
    end,
    answer = function(points)
      draw(polyline(points), "blue")
      draw(points, "blue")
    end,
  },
  hints = {
    "First write a helper that gives the heading at a share `u` of the way along. Half way, "
      .. "the path has made half its turn.",
    "In the first half, the heading is `turn / 2 * (u / 0.5) ^ 2`. In the second, the same rule "
      .. "with `1 - u` says how much of the turn is still to come.",
    "Stone `i` has its middle at `u = (i - 0.5) / n`. Add `vector(cos(h), sin(h)) * length / n` "
      .. "to the last point.",
  },
}
