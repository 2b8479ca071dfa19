return {
  title = "Left hand or right?",
  task = [[
    A spiral stair has been placed by the frame `f`. If `f` mirrors it, the workshop must build it
    the other way round.

    Write `hand(f)`. It returns the text `"right"` if `f` is right-handed, `"left"` if it is
    left-handed, and `"flat"` if its axes lie in one plane.

    The axes may be askew, and of any length. Count the frame as flat if the box on its axes has a
    volume under `1e-9`.
  ]],
  call = "hand(f)",
  example = { frame(ORIGIN, vector(0, 2, 0), vector(2, 0, 0), vector(0, 0, 2.5)) },
  forbidden = { "determinant" },
  diagram = {
    views = "iso plan",
    given = function(f)
      draw(f, { label = "f" })
    end,
    -- A stair that winds, in the world, the way that the answer says; a flat one is a wheel.
    answer = function(name, f)
      local sense, rail = ({ right = 1, left = -1, flat = 0 })[name], {}
      local winding = f:determinant() < 0 and -sense or sense
      for i = 0, 24 do
        local height = sense == 0 and 0 or i / 30
        rail[i + 1] = cylindrical(0.7, (sense == 0 and 15 or 11.25 * winding) * i, height)
        if i % 2 == 0 and f * rail[i + 1] ~= f * point(0, 0, height) then
          draw(segment(f * point(0, 0, height), f * rail[i + 1]), "purple thin")
        end
      end
      for i = 1, 24 do
        if f * rail[i] ~= f * rail[i + 1] then
          draw(segment(f * rail[i], f * rail[i + 1]), "purple thick")
        end
      end
    end,
  },
  hints = {
    "The cross product of the x and y axes points to where a right-handed z would be.",
    "Its dot product with `f.z_axis` is the volume of the box, with a sign.",
    "Test for flat first, with `math.abs` and `1e-9`. After that, the sign decides.",
  },
}
