-- Points in line span no area. Nothing is divided, so repeated points need no special care.
function collinear(a, b, c)
  local area = (b - a):cross(c - a):length()
  return area < 1e-9
end
