return {
  title = "Find the circle that fits a bend",
  task = [[
    A tube bender needs to know the circle that best fits the curve `c` at `t`. Write
    `bend(c, t)`. It returns that circle, or `nil` if the curve is not bending there.

    `c` may leave the ground, so give `circle(centre, radius, normal)` its normal, which may face
    either way. The velocity is never zero.
  ]],
  call = "bend(c, t)",
  example = { bezier({ point(0, 0), point(3, 8), point(7, 7), point(12, 0) }), 0.4 },
  forbidden = { "osculating_circle", "curvature", "signed_curvature", "frenet_frame", "comb" },
  diagram = {
    given = function(c, t)
      draw(c)
      draw(c:at(t), { label = "c:at(t)" })
    end,
    answer = function(ring, c, t)
      draw(ring, "blue thick")
      draw(ring.centre, "blue")
      draw(segment(ring.centre, c:at(t)), { colour = "blue", dash = "dashed", label = "radius" })
    end,
  },
  hints = {
    "Start from `v = c:derivative(t)` and `a = c:derivative(t, 2)`. Only the part of `a` that "
      .. "is across `v` bends the curve.",
    "That part is `a - a:project(v)`. If it is shorter than a small threshold, return `nil`.",
    "The radius is `v:dot(v) / across:length()`. The centre is that far from `c:at(t)`, in the "
      .. "direction of `across`. The normal is square to both `v` and `a`.",
  },
}
