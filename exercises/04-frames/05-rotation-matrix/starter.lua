-- Return the rows of the matrix. Each of these three leaves everything where it is.
function turn_matrix(axis, angle)
  if axis == "x" then
    return { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }
  elseif axis == "y" then
    return { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }
  end
  return {
    { 1, 0, 0 },
    { 0, 1, 0 },
    { 0, 0, 1 },
  }
end
