function bolts(s, nu, nv)
  local u0, u1, v0, v1 = s:domain()
  local points = {}
  for i = 0, nu do
    for j = 0, nv do
      local u = u0 + (u1 - u0) * i / nu
      local v = v0 + (v1 - v0) * j / nv
      table.insert(points, s:at(u, v))
    end
  end
  return points
end
