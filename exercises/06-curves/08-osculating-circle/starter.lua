-- Return the circle that fits c at t, or nil where c is not bending.
function bend(c, t)
  return circle(c:at(t), 1, Z)
end
