-- The steps along the frame's axes that three local coordinates stand for.
local function steps(f, v)
  return v.x * f.x_axis + v.y * f.y_axis + v.z * f.z_axis
end

-- A point starts from the frame's origin. A vector starts nowhere.
function spotlight(f, p, aim)
  return f.origin + steps(f, p), steps(f, aim)
end
