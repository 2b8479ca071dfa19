local function outside(p, from, to, normal)
  return (to - from):cross(p - from):dot(normal) < -1e-9
end

-- Meet the triangle's plane, then check that the point is ahead, and within all three edges.
function hit(r, a, b, c)
  local normal = (b - a):cross(c - a)
  local climb = r.direction:dot(normal)
  if math.abs(climb) < 1e-9 then
    return nil
  end
  local t = (a - r.origin):dot(normal) / climb
  if t < -1e-9 then
    return nil
  end
  local p = r:at(t)
  if outside(p, a, b, normal) or outside(p, b, c, normal) or outside(p, c, a, normal) then
    return nil
  end
  return p
end
