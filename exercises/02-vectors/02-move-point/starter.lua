-- This moves a north by 1. Find the move that takes it to the fourth corner.
function fourth_corner(a, b, c)
  local move = vector(0, 1)
  return a + move
end
