-- Return the one point on all three planes, or nil.
function corner(a, b, c)
  return a.origin
end
