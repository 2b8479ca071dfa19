-- Return the ends of the n stones. So far, they run straight on.
function kerb(length, turn, n)
  local points = { ORIGIN }
  for i = 1, n do
    points[i + 1] = points[i] + X * length / n
  end
  return points
end
