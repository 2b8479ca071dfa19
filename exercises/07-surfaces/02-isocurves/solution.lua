function ribs(s, u, v, n)
  local u0, u1, v0, v1 = s:domain()
  local same_u, same_v = {}, {}
  for i = 0, n do
    table.insert(same_u, s:at(u, v0 + (v1 - v0) * i / n))
    table.insert(same_v, s:at(u0 + (u1 - u0) * i / n, v))
  end
  return { polyline(same_u), polyline(same_v) }
end
