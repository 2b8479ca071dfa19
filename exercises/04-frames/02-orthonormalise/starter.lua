-- Return f with its axes square to each other and of length 1. So far only x is right.
function square_up(f)
  local x = f.x_axis:unit()
  local y = f.y_axis
  local z = f.z_axis
  return frame(f.origin, x, y, z)
end
