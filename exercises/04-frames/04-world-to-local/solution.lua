-- Each axis has length 1, so a dot product is a distance along it.
function to_local(f, p)
  local v = p - f.origin
  return point(v:dot(f.x_axis), v:dot(f.y_axis), v:dot(f.z_axis))
end
