function attic(length, slope, bay)
  local hall = wing(ORIGIN, point(length, 0), { width = 8, eave = 3, slope = slope })
  local parts = { hall }
  for _, roof in ipairs(hall.roofs) do
    local above = split(roof, "z", { 1, "~1" })[2]
    local between = split(above, "x", { 1, "~1", 1 })[2]
    table.insert(parts, hall:dormers(tile(between, "x", bay), { width = 1.4 }))
  end
  return roofscape(parts)
end
