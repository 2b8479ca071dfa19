return {
  title = "Ride a curve with a frame",
  task = [[
    A bracket is fixed to the rail `c` at `t`. Write `bracket(c, t)`. It returns the Frenet frame
    there: its origin is on the curve, x points forwards, y points to the centre of the bend,
    and z makes it right-handed. Return `nil` if the curve is not bending there.

    Give all three axes, each of length 1, to `frame(origin, x, y, z)`. The velocity is never zero.
  ]],
  call = "bracket(c, t)",
  example = { bezier({ point(0, 0), point(4, -1, 0), point(4, 3, 1), point(1, 4, 3) }), 0.4 },
  forbidden = { "frenet_frame", "osculating_circle", "frame/3" },
  diagram = {
    views = "-60/25 plan",
    given = function(c)
      draw(c, { label = "c" })
    end,
    answer = function(f)
      draw(f, "thick")
    end,
  },
  hints = {
    "x is the velocity, brought to length 1.",
    "The acceleration is on the inside of the bend, but is not square to x. If nothing is left "
      .. "once you square it up, there is no frame.",
    "y is `a - a:project(x)`, brought to length 1. A cross product gives z.",
  },
}
