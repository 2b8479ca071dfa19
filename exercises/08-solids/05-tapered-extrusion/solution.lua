function obelisk(plan, height, taper, cap)
  local shaft = extrude(plan, height * Z, { taper = taper })
  if cap == 0 then
    return shaft
  end
  local centre = region(plan):centroid()
  local top = {}
  for _, p in ipairs(plan.points) do
    table.insert(top, centre + taper * (p - centre) + height * Z)
  end
  return union(shaft, pyramid(polygon(top), centre + (height + cap) * Z))
end
