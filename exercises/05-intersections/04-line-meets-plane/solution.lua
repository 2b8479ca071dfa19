-- After t steps the height above the plane is height + t * climb. Find where that is 0.
function meet(l, pl)
  local height = (l.origin - pl.origin):dot(pl.normal)
  local climb = l.direction:dot(pl.normal)
  if math.abs(climb) > 1e-9 then
    return l:at(-height / climb)
  elseif math.abs(height) < 1e-9 then
    return l
  end
  return nil
end
