function scroll(eye, radius, shrink, n)
  local pegs = {}
  for i = 1, n do
    local spoke = radius * shrink ^ (i - 1) * Y
    local peg = eye + rotation(Z, -90 * (i - 1)) * spoke
    pegs[n + i] = peg
    pegs[n + 1 - i] = rotation(Z, 180) * peg
  end
  -- The bar unwinds to the left, and winds up again to the right.
  local k = 1 / distance(eye, pegs[2 * n])
  return clothoid(pegs, { curvatures = { [1] = k, [2 * n] = -k } })
end
