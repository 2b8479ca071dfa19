-- The heading at a share u of the way along. The second half mirrors the first.
local function heading(turn, u)
  if u < 0.5 then
    return 2 * turn * u ^ 2
  end
  return turn - 2 * turn * (1 - u) ^ 2
end

function kerb(length, turn, n)
  local points = { ORIGIN }
  for i = 1, n do
    local h = heading(turn, (i - 0.5) / n)
    points[i + 1] = points[i] + vector(cos(h), sin(h)) * length / n
  end
  return points
end
