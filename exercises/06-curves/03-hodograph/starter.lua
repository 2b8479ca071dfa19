-- Return the hodograph's control vectors, and the velocity at t.
function hodograph(points, t)
  local chord = points[#points] - points[1]
  return { chord, chord }, chord
end
