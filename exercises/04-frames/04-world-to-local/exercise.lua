return {
  title = "From world to local",
  task = [[
    A drain is at the world point `p`, but the builders measure in the house's frame, `f`. Write
    `to_local(f, p)`. It returns a point whose x, y and z are the drain's local coordinates. They
    may be negative. `f` is orthonormal, but not always level.

    The drawing walks your coordinates along the axes of `f`, to end at `p`.
  ]],
  call = "to_local(f, p)",
  example = { frame(point(2, 1), vector(24, 7), Y), point(4.32, 3.76, 1) },
  forbidden = { "inverse", "place", "compose" },
  diagram = {
    views = "plan iso",
    given = function(f, p)
      draw(f, { label = "f" })
      draw(p, { label = "p" })
    end,
    answer = function(q, f)
      local at = f.origin
      for _, step in ipairs({ q.x * X, q.y * Y, q.z * Z }) do
        draw(f * step, { from = at, colour = "purple" })
        at = at + f * step
      end
    end,
  },
  hints = {
    "Local coordinates are measured from `f.origin`. Begin with the vector from there to `p`.",
    "How far does that vector reach along `f.x_axis`? The axis has length 1.",
    "Take its dot product with each axis in turn, and make a `point` of the three numbers.",
  },
}
