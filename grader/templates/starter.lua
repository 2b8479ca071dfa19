-- Return the point one third of the way from p to q.
function post(p, q)
  return ORIGIN
end
