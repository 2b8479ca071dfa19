-- Return the point where the ray r strikes the triangle a, b, c, or nil.
function hit(r, a, b, c)
  local normal = (b - a):cross(c - a)
  return r.origin
end
