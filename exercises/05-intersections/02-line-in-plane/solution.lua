-- A line that climbs at all must cross. One that does not stays at its origin's height.
function relation(l, pl)
  local climb = l.direction:dot(pl.normal)
  local height = (l.origin - pl.origin):dot(pl.normal)
  if math.abs(climb) > 1e-9 then
    return "crosses"
  elseif math.abs(height) > 1e-9 then
    return "parallel"
  end
  return "in"
end
