-- The cross product points up for a turn to the left, and down for a turn to the right.
function side(l, p)
  local turn = l.direction:cross(p - l.origin).z
  if turn > 1e-9 then
    return "left"
  elseif turn < -1e-9 then
    return "right"
  end
  return "on"
end
