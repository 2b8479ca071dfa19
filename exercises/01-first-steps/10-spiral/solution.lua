-- Counting from 0 gives the point on the ground as well as one for each step.
function spiral(steps, radius, turn, rise)
  local points = {}
  for i = 0, steps do
    table.insert(points, cylindrical(radius, i * turn, i * rise))
  end
  return points
end
