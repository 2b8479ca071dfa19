-- Return the twisted rectangular bar. This one is triangular, and has no twist.
function bar(path, width, depth, pitch)
  local profile = polygon({ ORIGIN, point(0, width / 2, 0), point(0, 0, depth / 2) })
  return sweep(path:steady_frame(0) * profile, path)
end
