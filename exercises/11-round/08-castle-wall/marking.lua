local script = [[
  function castle(plan)
    local made = modules(plan, { width = 1, height = 3, radius = 1.5, tower_height = 5%s })
    local parts = {}
    for _, shape in ipairs(flatten({ made.towers, made.walls })) do
      local levels = split(shape, "z", { shape:size("z") - 0.6, 0.6 })
      table.insert(parts, levels[1])
      for i, piece in ipairs(tile(levels[2], "x", { 0.35, 0.7, 0.35 })) do
        if i %% 3 == 2 then
          table.insert(parts, %s)
        end
      end
    end
    return parts
  end
]]

return {
  cases = {
    { polyline({ ORIGIN, point(7, 0) }), when = "there is one wall", public = true },
    { polygon({ ORIGIN, point(7, 0), point(3, 6) }), when = "the plan is closed" },
    { polyline({ point(13, 2, 1), point(0, 0, 1) }), when = "the plan is above the ground" },
  },
  generate = function(random)
    -- These lengths leave a parapet well clear of half a tile.
    local lengths, heading = { 5.6, 7, 8.4 }, random:integer(0, 359)
    local corner = ORIGIN + (polar(random:pick(lengths), heading) - ORIGIN)
    local onward = polar(random:pick(lengths), heading + random:integer(-80, 80)) - ORIGIN
    return { polyline({ ORIGIN, corner, corner + onward }) }
  end,
  count = 1,
  mistakes = {
    {
      name = "merlons too deep",
      say = "Your merlons run right across the walls and towers. Keep only the first 0.3 along y.",
      code = script:format("", "piece"),
    },
    {
      name = "merlons inside",
      say = "Your merlons are at the back of the walls and the middle of the towers. Along y, the "
        .. "first piece is the outer one.",
      code = script:format("", 'split(piece, "y", { "~1", 0.3 })[2]'),
    },
  },
  alternatives = {
    script:format("", 'split(piece, "y", { 0.3, "~1" })[1]'),
    script:format(", sides = 16", 'split(piece, "y", { 0.3, "~1" })[1]'),
  },
}
