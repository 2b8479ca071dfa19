function project(u, v)
  return v * (u:dot(v) / v:dot(v))
end
