function porch_roof(width, eave, overhang)
  local hall = wing(point(-6, 0), point(6, 0), { width = 10, eave = 4, overhang = overhang })
  local porch = wing(point(0, -9), ORIGIN, { width = width, eave = eave, overhang = overhang })

  -- These run on inside the hall. A face cannot be cut by a solid,
  -- so cut a solid first, and then take its faces.
  return porch.roofs
end
