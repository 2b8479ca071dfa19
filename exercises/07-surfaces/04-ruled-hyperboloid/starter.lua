-- Return both families of rods. These ones have no twist yet.
function lattice(base, top, height, twist, n)
  local rods = {}
  for i = 1, n do
    local angle = 360 * i / n
    table.insert(rods, segment(polar(base, angle), cylindrical(top, angle, height)))
  end
  return rods
end
