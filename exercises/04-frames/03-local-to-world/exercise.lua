return {
  title = "From local to world",
  task = [[
    A spotlight is at the point `p` and shines along the vector `aim`. Both are given in the local
    coordinates of a gantry's frame, `f`.

    Write `spotlight(f, p, aim)`. It returns two values in world coordinates: the point, then the
    vector.

    Use the axes of `f` as they are, even if they are not square or of length 1. Do not change the
    length of the vector afterwards.
  ]],
  call = "spotlight(f, p, aim)",
  returns = 2,
  example = { frame(point(2, 1), vector(24, 7), Y), point(3, 2, 2), vector(1, 0, -1) },
  forbidden = { "place", "compose" },
  diagram = {
    views = "iso plan",
    given = function(f, p)
      draw(f, { label = "f" })
      local steps = { ORIGIN, point(p.x, 0), point(p.x, p.y), p }
      for i = 1, 3 do
        if steps[i] ~= steps[i + 1] then
          draw(f * segment(steps[i], steps[i + 1]), "grey thin dashed")
        end
      end
    end,
    answer = function(light)
      draw(light[1], { colour = "blue", label = "light" })
      draw(light[2], { from = light[1], colour = "blue", weight = "thick", label = "aim" })
    end,
  },
  hints = {
    "`p.x` says how many steps to take along `f.x_axis`.",
    "For the point, start at `f.origin` and add the steps along all three axes.",
    "The vector is the same sum with the numbers of `aim`, but it does not start anywhere.",
  },
}
