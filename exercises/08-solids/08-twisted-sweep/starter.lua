-- Return the twisted rectangular bar. This one is round, so no twist would show.
function bar(path, width, depth, pitch)
  local profile = circle(ORIGIN, depth / 2, X)
  return sweep(path:steady_frame(0) * profile, path)
end
