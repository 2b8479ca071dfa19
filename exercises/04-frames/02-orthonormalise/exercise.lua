return {
  title = "Square up a surveyed frame",
  task = [[
    The axes of the frame `f` are askew, but never in one plane. Write `square_up(f)`. It returns
    `frame(origin, x, y, z)`, with the same origin, and axes of length 1 that are square to each
    other.

    x keeps its direction. y stays in the plane of the old x and y, on the old y's side of x. z
    stays on the old z's side of that plane, even if that makes the frame left-handed.
  ]],
  call = "square_up(f)",
  example = { frame(ORIGIN, vector(2, 0.4, 0), vector(0.7, 1.7, 0), vector(0.6, 0.5, 1.7)) },
  forbidden = { "frame/3" },
  diagram = {
    views = "iso plan",
    given = function(f)
      for name, axis in pairs({ x = f.x_axis, y = f.y_axis, z = f.z_axis }) do
        draw(axis, { from = f.origin, colour = "grey", weight = "thin", label = "old " .. name })
      end
    end,
    answer = function(f)
      draw(f, "thick")
    end,
  },
  hints = {
    "Take the axes in order. `f.x_axis` needs only its length put right.",
    "Take from the old y its shadow on x. What is left is square to x.",
    "The old z has two shadows to lose: one on the new x, and one on the new y.",
  },
}
