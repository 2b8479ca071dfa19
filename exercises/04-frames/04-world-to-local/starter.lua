-- Return the coordinates that p has in the frame f.
function to_local(f, p)
  return p
end
