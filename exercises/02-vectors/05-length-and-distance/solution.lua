function cable_length(p, q)
  local v = q - p
  return math.sqrt(v.x ^ 2 + v.y ^ 2 + v.z ^ 2)
end
