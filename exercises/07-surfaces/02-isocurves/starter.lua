-- Return both ribs. So far, there is one, and it is a single straight piece.
function ribs(s, u, v, n)
  local u0, u1, v0, v1 = s:domain()
  return { polyline({ s:at(u, v0), s:at(u, v1) }) }
end
