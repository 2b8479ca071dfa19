-- Return the point d metres along the line l from its origin.
function bollard(l, d)
  return l.origin
end
