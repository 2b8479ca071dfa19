-- Each axis loses its shadows on the axes that are already settled.
function square_up(f)
  local x = f.x_axis:unit()
  local y = (f.y_axis - f.y_axis:project(x)):unit()
  local z = (f.z_axis - f.z_axis:project(x) - f.z_axis:project(y)):unit()
  return frame(f.origin, x, y, z)
end
