function column(shaft, capital, abacus, base, neck, side)
  local half = side / 2
  local throat = point(0, 0, shaft)
  local seat = throat + capital * Z
  return union(
    frustum(ORIGIN, throat, base, neck),
    frustum(throat, seat, neck, half),
    box(seat + vector(-half, -half, 0), seat + vector(half, half, abacus))
  )
end
