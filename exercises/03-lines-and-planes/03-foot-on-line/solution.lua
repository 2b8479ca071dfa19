-- Go from the line's origin towards p, but only by the part of that move along the line.
function foot(p, l)
  local v = l.direction
  local t = (p - l.origin):dot(v) / v:dot(v)
  return l:at(t)
end
