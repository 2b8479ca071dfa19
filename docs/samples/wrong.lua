function project(u, v)
  return v * u:dot(v)
end
