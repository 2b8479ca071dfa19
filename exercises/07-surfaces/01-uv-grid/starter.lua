-- Return every corner of the grid. So far, there is only the first.
function bolts(s, nu, nv)
  local u0, u1, v0, v1 = s:domain()
  local points = { s:at(u0, v0) }
  return points
end
