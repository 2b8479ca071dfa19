-- The crease is square to both normals. To find a point of it, walk across a until b is reached.
function meet(a, b)
  local along = a.normal:cross(b.normal)
  local height = (a.origin - b.origin):dot(b.normal)
  if along:length() > 1e-9 then
    local walk = along:cross(a.normal)
    local steps = -height / walk:dot(b.normal)
    return line(a.origin + steps * walk, along)
  elseif math.abs(height) < 1e-9 then
    return a
  end
  return nil
end
