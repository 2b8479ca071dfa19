-- Of the move from the plane's origin to p, only the part along the normal leaves the plane.
function clearance(p, pl)
  return (p - pl.origin):dot(pl.normal)
end
