-- Return the point at t on the Bézier curve. So far, this ignores the inner control points.
function bezier_point(points, t)
  return points[1] + t * (points[#points] - points[1])
end
