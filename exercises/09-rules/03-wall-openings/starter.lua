local function door(piece)
  return piece
end

local function window(piece)
  return piece
end

-- Return the wall with a door in its first bay, and a window in each of the others.
function pierce(wall, bay)
  return wall
end
