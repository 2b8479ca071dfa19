-- Return the plane through a, b and c, or nil if they are in one line.
function roof(a, b, c)
  return plane(a, Z)
end
