-- Each wing runs on past the corner, and is cut back by the far side of the other.
function farmhouse(p, q, r, width)
  local from_p, from_r = (q - p):unit(), (q - r):unit()
  local a = wing(p, q + width * from_p, { width = width })
  local b = wing(r, q + width * from_r, { width = width })
  return roofscape({ a:trimmed(b, from_p), b:trimmed(a, from_r) })
end
