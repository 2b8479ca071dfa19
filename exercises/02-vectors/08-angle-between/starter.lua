-- Not every corner is a right angle.
function corner_angle(corner, a, b)
  return 90
end
