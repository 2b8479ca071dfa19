-- For unit vectors, the dot product is the cosine of the angle.
function corner_angle(corner, a, b)
  local u = (a - corner):unit()
  local v = (b - corner):unit()
  return acos(u:dot(v))
end
