-- Start at p, and make half of the move to q.
function midpoint(p, q)
  return p + (q - p) / 2
end
