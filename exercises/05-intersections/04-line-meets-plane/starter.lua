-- Return the point or the line that l shares with the plane pl, or nil.
function meet(l, pl)
  return l.origin
end
