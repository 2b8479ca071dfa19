-- This boom always ends at the target. Make it reach metres long.
function boom_tip(p, target, reach)
  local move = target - p
  return p + move
end
