-- Find the foot as if the wall were endless, then hold it between the two ends.
function nearest(p, s)
  local v = s.to - s.from
  if v:length() < 1e-9 then
    return s.from, (p - s.from):length()
  end
  local t = (p - s.from):dot(v) / v:dot(v)
  local q = s:at(math.max(0, math.min(1, t)))
  return q, (p - q):length()
end
