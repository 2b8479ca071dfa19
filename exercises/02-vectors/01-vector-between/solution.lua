-- A move is its end minus its start.
function stays(top, anchors)
  local moves = {}
  for _, anchor in ipairs(anchors) do
    table.insert(moves, anchor - top)
  end
  return moves
end
