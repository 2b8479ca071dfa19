function stays(top, anchors)
  local moves = {}
  -- Add one vector to moves for each anchor.

  return moves
end
