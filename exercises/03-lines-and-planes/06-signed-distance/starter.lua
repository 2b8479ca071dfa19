-- Return the signed distance from the plane pl to the point p.
function clearance(p, pl)
  return 0
end
