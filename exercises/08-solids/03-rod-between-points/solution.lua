function rod(p, q, width, depth)
  local along = q - p
  local across = Z:cross(along)
  if across:length() < 1e-9 then
    across = Y
  end
  local timber = box(point(0, -width / 2, -depth / 2), point(along:length(), width / 2, depth / 2))
  return frame(p, along, across) * timber
end
