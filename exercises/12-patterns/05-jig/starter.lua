-- Return the chords and diagonals of the truss.
function truss(a, b, bays, depth)
  return { segment(a, b) }
end
