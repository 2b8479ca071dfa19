-- The volume of the box on the three axes is negative for a mirror image.
function hand(f)
  local volume = f.x_axis:cross(f.y_axis):dot(f.z_axis)
  if math.abs(volume) < 1e-9 then
    return "flat"
  elseif volume > 0 then
    return "right"
  end
  return "left"
end
