function carry(points, up)
  local x = points[2] - points[1]
  local y = up:cross(x)
  local frames = {}
  for i = 1, #points - 1 do
    local ahead = points[i + 1] - points[i]
    local hinge = x:cross(ahead)
    if hinge:length() > 1e-9 then
      y = rotation(hinge, x:angle(ahead)) * y
    end
    x = ahead
    frames[i] = frame(points[i], x, y)
  end
  return frames
end
