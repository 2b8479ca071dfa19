-- The parameter counts steps of l.direction, so turn the metres into steps first.
function bollard(l, d)
  local step = l.direction:length()
  return l:at(d / step)
end
