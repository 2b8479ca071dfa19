function porch_roof(width, eave, overhang)
  local hall = wing(point(-6, 0), point(6, 0), { width = 10, eave = 4, overhang = overhang })
  local porch = wing(point(0, -9), ORIGIN, { width = width, eave = eave, overhang = overhang })

  -- These run on inside the hall. Stop them.
  return porch.roofs
end
