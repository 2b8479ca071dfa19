local function merlon(bay)
  return split(bay, "x", { "~1", "~2", "~1" })[2]
end

local function battlements(shape)
  local levels = split(shape, "z", { "~1", 0.6 })
  local parapet = split(levels[2], "y", { 0.3, "~1" })[1]
  return { levels[1], apply(tile(parapet, "x", 1.4), merlon) }
end

function castle(plan)
  local made = modules(plan, { width = 1, height = 3, radius = 1.5, tower_height = 5 })
  return apply(flatten({ made.walls, made.towers }), battlements)
end
