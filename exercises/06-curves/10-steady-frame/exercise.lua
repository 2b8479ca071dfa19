return {
  title = "Carry a frame without twist",
  task = [[
    Write `carry(points, up)`. A rail runs straight between `points`. Return a list of orthonormal,
    right-handed frames in order, one at the start of each piece, with x along it.

    The first one's z is as near to the vector `up` as it can be. Each later frame is the one
    before, given the smallest turn that brings x into line. The rail may run straight on, but
    never straight back. No piece has length 0, and `up` is not along the first.
  ]],
  call = "carry(points, up)",
  ordered = true,
  example = {
    { point(0, 0), point(3, 0), point(5, 2, 1), point(5, 5, 3), point(7, 7, 3), point(10, 7, 3) },
    Z,
  },
  forbidden = { "steady_frame", "steady_frames" },
  diagram = {
    views = "300/20 iso plan",
    given = function(points)
      draw(polyline(points), "grey")
    end,
    answer = function(frames)
      for _, f in ipairs(frames) do
        draw(1.8 * f.z_axis, { from = f.origin, colour = "blue", label = "z" })
        draw(0.9 * f.y_axis, { from = f.origin, colour = "orange", weight = "thin" })
      end
    end,
  },
  hints = {
    "Carry only y from piece to piece. `frame(points[i], x, y)` makes the rest. The first y is "
      .. "square to both `up` and x.",
    "At a joint, the hinge is the old x crossed with the new x, and the turn is the angle "
      .. "between them.",
    "Start with `y = up:cross(x)`. At each joint, unless the hinge is zero, say "
      .. "`y = rotation(hinge, x:angle(ahead)) * y`. Then the new direction becomes `x`.",
  },
}
