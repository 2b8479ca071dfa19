function boom_tip(p, target, reach)
  local move = target - p
  local length = move:length()
  if length == 0 then
    return p
  end
  local direction = move / length
  return p + reach * direction
end
