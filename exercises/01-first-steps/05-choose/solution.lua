-- The south is dealt with first, so the second question need not ask about it again.
function crown(p, width, depth)
  if p.y < 0 then
    return 2
  elseif p.x >= 0 and p.x <= width and p.y <= depth then
    return 1
  else
    return 3
  end
end
