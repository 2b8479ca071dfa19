-- Return the shape without its top, and the merlons that stand on it.
local function battlements(shape)
  return shape
end

-- So far there are no towers.
function castle(plan)
  local made = modules(plan, { width = 1, height = 3 })
  return apply(made.walls, battlements)
end
