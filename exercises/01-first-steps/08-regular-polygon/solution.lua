function outline(n, radius)
  local step = 360 / n
  local corners = {}
  for i = 1, n do
    corners[i] = polar(radius, i * step)
  end
  draw(polygon(corners))
end
