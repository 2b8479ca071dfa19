function sunlight(normal, sun)
  local share = normal.x * sun.x + normal.y * sun.y + normal.z * sun.z
  if share < 0 then
    return 0
  end
  return share
end
