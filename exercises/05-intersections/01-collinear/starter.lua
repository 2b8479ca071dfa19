-- Return true if a, b and c lie on one line, and false if not.
function collinear(a, b, c)
  return false
end
