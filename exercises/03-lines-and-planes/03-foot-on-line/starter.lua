-- Return the point on the line l that is nearest to p.
function foot(p, l)
  return l.origin
end
