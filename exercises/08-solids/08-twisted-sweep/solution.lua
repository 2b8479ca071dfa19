function bar(path, width, depth, pitch)
  local y, z = width / 2, depth / 2
  local profile = polygon({ point(0, -y, -z), point(0, y, -z), point(0, y, z), point(0, -y, z) })
  local turns = path:length() / pitch
  return sweep(path:steady_frame(0) * profile, path, { twist = 360 * turns })
end
