-- The triangle is half of the parallelogram on two of its edges.
function glass_area(a, b, c)
  local u = b - a
  local v = c - a
  return u:cross(v):length() / 2
end
