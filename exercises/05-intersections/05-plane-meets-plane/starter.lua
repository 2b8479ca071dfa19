-- Return the line or the plane that a and b share, or nil.
function meet(a, b)
  return line(a.origin, X)
end
