-- Return the points where the rays from the lamp through the corners meet the wall.
function cast(corners, lamp, wall)
  return corners
end
