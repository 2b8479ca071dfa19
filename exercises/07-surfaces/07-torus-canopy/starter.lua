-- Return all the glass above the ground. So far, there is one pane, and the tube is missing.
function canopy(ring, tube, place, step)
  -- The point at angle a round the ring and angle b round the tube.
  local function corner(a, b)
    return cylindrical(ring, a, tube * sin(b))
  end

  local pane = polygon({ corner(90, 0), corner(90 + step, 0), corner(90, step) })
  return { place * pane }
end
