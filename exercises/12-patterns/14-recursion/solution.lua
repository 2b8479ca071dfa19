-- A column is a stem with two smaller columns on its tip.
function branches(foot, v, angle, levels)
  if levels == 0 then
    return {}
  end
  local tip, shorter = foot + v, v * 0.7
  local one = branches(tip, rotation(Y, angle) * shorter, angle, levels - 1)
  local other = branches(tip, rotation(Y, -angle) * shorter, angle, levels - 1)
  return flatten({ segment(foot, tip), one, other })
end
