-- Return the four control points of the blend. So far, it is straight, with a kink at each end.
function blend(a, b)
  local from, to = a[#a], b[1]
  return { from, from, to, to }
end
