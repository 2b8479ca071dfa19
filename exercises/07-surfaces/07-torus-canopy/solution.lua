function canopy(ring, tube, place, step)
  -- The point at angle a round the ring and angle b round the tube.
  local function corner(a, b)
    return cylindrical(ring + tube * cos(b), a, tube * sin(b))
  end

  local ground = plane(ORIGIN, Z)
  local glass = {}
  for a = 0, 360 - step, step do
    for b = 0, 360 - step, step do
      local a2, b2 = a + step, b + step
      local pane = polygon({ corner(a, b), corner(a2, b), corner(a2, b2), corner(a, b2) })
      for _, piece in ipairs((place * pane):clip(ground)) do
        table.insert(glass, piece)
      end
    end
  end
  return glass
end
