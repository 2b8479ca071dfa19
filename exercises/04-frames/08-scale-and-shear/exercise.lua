local function tower(f, foot, style)
  local base = polygon({ point(-1, -1), point(1, -1), point(1, 1), point(-1, 1) })
  local placed = f * translation(foot - ORIGIN)
  for level = 0, 3, 1.5 do
    draw(placed * translation(level * Z) * base, style)
  end
  for _, corner in ipairs(base.points) do
    draw(placed * segment(corner, corner + 3 * Z), style)
  end
end

return {
  title = "Stretch and lean a tower",
  task = [[
    A tower stands on the point `foot`. Write `reshape(foot, wide, tall, lean)`. It returns one
    frame, a move that leaves `foot` where it is and:

    - makes the tower `wide` times as big in x and in y, and `tall` times as high;
    - leans it, with its floors still level. The **finished** tower goes `lean` metres east (+x)
      for each metre above `foot`.

    `wide` and `tall` are above zero.
  ]],
  call = "reshape(foot, wide, tall, lean)",
  example = { point(3, 2, 0), 1.5, 2, 0.4 },
  diagram = {
    views = "front iso",
    given = function(foot)
      tower(WORLD, foot, "grey thin")
      draw(foot, { label = "foot" })
    end,
    answer = function(f, foot)
      tower(f, foot, "blue")
    end,
  },
  hints = {
    "First solve it for a tower at the origin, with one `scaling` and one `shear`.",
    "`lean` belongs to the finished tower, so nothing may stretch it afterwards.",
    "Four moves, from right to left: slide `foot` to the origin, scale, shear, and slide back.",
  },
}
