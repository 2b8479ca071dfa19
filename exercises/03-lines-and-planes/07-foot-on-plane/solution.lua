-- p is d normals from the plane, so go back by as many. The sign of d looks after the side.
function foot(p, pl)
  local d = (p - pl.origin):dot(pl.normal)
  return p - d * pl.normal
end
