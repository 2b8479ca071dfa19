-- This goes all the way from p to q. Stop halfway.
function midpoint(p, q)
  return q
end
