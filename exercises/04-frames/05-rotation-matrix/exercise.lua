local function hut(f, style)
  local gable = polygon({ ORIGIN, point(0, 2), point(0, 2, 1), point(0, 1, 1.8), point(0, 0, 1) })
  draw(f * { gable, translation(3 * X) * gable }, style)
  for _, corner in ipairs(gable.points) do
    draw(f * segment(corner, corner + 3 * X), style)
  end
end

return {
  title = "Write a rotation matrix",
  task = [[
    A cutting machine wants its turns as matrices. Write `turn_matrix(axis, angle)`, which returns
    a list of three rows, each a list of three numbers. Its columns are where X, Y and Z land.

    `axis` is the text `"x"`, `"y"` or `"z"`. `angle` is in degrees, anticlockwise when that axis
    points at you. The diagram turns a hut by your matrix.
  ]],
  call = "turn_matrix(axis, angle)",
  example = { "z", 120 },
  forbidden = { "rotation" },
  ordered = true,
  tolerance = { relative = 1e-6, absolute = 1e-9 },
  diagram = {
    views = "plan iso",
    given = function()
      hut(WORLD, "grey thin")
    end,
    answer = function(m)
      local function column(i)
        return vector(m[1][i], m[2][i], m[3][i])
      end
      hut(frame(ORIGIN, column(1), column(2), column(3)), "blue")
    end,
  },
  hints = {
    "Begin with `\"z\"`. Z stays where it is. Sketch in plan where X and Y land.",
    "About Z, X lands on `(cos(angle), sin(angle), 0)`. That goes down the first column.",
    "About X, Y turns towards Z. About Y, Z turns towards X, so there the minus sign is below "
      .. "the diagonal, in the bottom row.",
  },
}
