-- Return a frame for each piece. So far, they do not turn with the rail.
function carry(points, up)
  local frames = {}
  for i = 1, #points - 1 do
    frames[i] = frame(points[i], X, Y)
  end
  return frames
end
