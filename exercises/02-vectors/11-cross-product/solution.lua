function facing(a, b, c)
  local u = b - a
  local v = c - a
  local x = u.y * v.z - u.z * v.y
  local y = u.z * v.x - u.x * v.z
  local z = u.x * v.y - u.y * v.x
  return vector(x, y, z):unit()
end
