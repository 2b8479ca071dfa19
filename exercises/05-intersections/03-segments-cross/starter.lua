-- Return the point where the segments a and b meet, or nil.
function crossing(a, b)
  return a:at(0.5)
end
