-- The edges are at right angles, so each can be measured along without regard to the other.
function address(p, corner, u, v)
  local w = p - corner
  local a = w:dot(u) / u:dot(u)
  local b = w:dot(v) / v:dot(v)
  return a, b
end
