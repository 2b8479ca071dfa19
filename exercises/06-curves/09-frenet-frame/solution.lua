function bracket(c, t)
  local x = c:derivative(t):unit()
  local a = c:derivative(t, 2)
  local across = a - a:project(x)
  if across:length() < 1e-9 then
    return nil
  end
  local y = across:unit()
  return frame(c:at(t), x, y, x:cross(y))
end
