-- The edge from a to the fourth corner is the same move as the edge from b to c.
function fourth_corner(a, b, c)
  local move = c - b
  return a + move
end
