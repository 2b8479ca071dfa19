-- Return the pier, and then one piece for each weight.
function cut(wall, pier, weights)
  local depth, height = wall:size("y"), wall:size("z")
  local pieces = { box(ORIGIN, point(pier, depth, height)) }
  return pieces
end
