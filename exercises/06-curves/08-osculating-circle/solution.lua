function bend(c, t)
  local v, a = c:derivative(t), c:derivative(t, 2)
  local across = a - a:project(v)
  if across:length() < 1e-9 then
    return nil
  end
  local radius = v:dot(v) / across:length()
  return circle(c:at(t) + radius * across:unit(), radius, v:cross(a))
end
