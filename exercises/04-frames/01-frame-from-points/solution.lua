-- Two edges give the normal, and the normal gives a y axis that is square to x.
function panel_frame(a, b, c)
  local x = (b - a):unit()
  local z = x:cross(c - a):unit()
  local y = z:cross(x)
  return frame(a, x, y, z)
end
