-- The normal is square to two edges. Edges in one line have a cross product of zero.
function roof(a, b, c)
  local normal = (b - a):cross(c - a)
  if normal:length() < 1e-9 then
    return nil
  end
  return plane(a, normal)
end
