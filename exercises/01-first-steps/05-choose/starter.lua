-- This knows about the south, but not yet about the courtyard.
function crown(p, width, depth)
  if p.y < 0 then
    return 2
  else
    return 3
  end
end
