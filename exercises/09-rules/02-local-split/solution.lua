-- Each piece is built square to the axes, and then placed by the wall's frame.
function cut(wall, pier, weights)
  local depth, height = wall:size("y"), wall:size("z")
  local total = 0
  for _, weight in ipairs(weights) do
    total = total + weight
  end
  local pieces = { wall.frame * box(ORIGIN, point(pier, depth, height)) }
  local x = pier
  for _, weight in ipairs(weights) do
    local length = (wall:size("x") - pier) * weight / total
    table.insert(pieces, wall.frame * box(point(x, 0, 0), point(x + length, depth, height)))
    x = x + length
  end
  return pieces
end
