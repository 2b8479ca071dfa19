local function on_wall(t)
  return t > -1e-9 and t < 1 + 1e-9
end

-- Cross the endless lines, then check that the crossing is on both walls.
function crossing(a, b)
  local u, v, w = a.to - a.from, b.to - b.from, b.from - a.from
  local turn = u:cross(v).z
  if math.abs(turn) < 1e-9 then
    return nil
  end
  local s, t = w:cross(v).z / turn, w:cross(u).z / turn
  if on_wall(s) and on_wall(t) then
    return a:at(s)
  end
  return nil
end
