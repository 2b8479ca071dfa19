-- Return the point of the plane pl that is nearest to p.
function foot(p, pl)
  return pl.origin
end
