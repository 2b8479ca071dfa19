-- Return the Frenet frame of c at t, or nil where c is not bending.
function bracket(c, t)
  return frame(c:at(t), X, Y, Z)
end
