function lattice(base, top, height, twist, n)
  local rods = {}
  for i = 1, n do
    local angle = 360 * i / n
    local foot = polar(base, angle)
    table.insert(rods, segment(foot, cylindrical(top, angle + twist, height)))
    table.insert(rods, segment(foot, cylindrical(top, angle - twist, height)))
  end
  return rods
end
