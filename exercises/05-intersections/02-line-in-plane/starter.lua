-- Return "in", "parallel" or "crosses".
function relation(l, pl)
  return "crosses"
end
