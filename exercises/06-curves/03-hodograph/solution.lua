function hodograph(points, t)
  local degree = #points - 1
  local vectors, tips = {}, {}
  for i = 1, degree do
    vectors[i] = degree * (points[i + 1] - points[i])
    tips[i] = ORIGIN + vectors[i]
  end
  return vectors, bezier(tips):at(t) - ORIGIN
end
