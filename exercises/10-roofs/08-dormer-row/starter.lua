function attic(length, slope, bay)
  local hall = wing(ORIGIN, point(length, 0), { width = 8, eave = 3, slope = slope })
  local parts = { hall }

  -- Add a row of dormers for each of hall.roofs.

  return roofscape(parts)
end
