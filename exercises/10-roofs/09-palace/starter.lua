local MANSARD = { { slope = 70, rise = 2.5 }, { slope = 25 } }
local FLARED = { { slope = 35, run = 1 }, { slope = 58 } }

-- A long wing, 8 wide, on the axis from p to q.
local function range(p, q)
  return wing(p, q, { width = 8, eave = 6, profile = MANSARD })
end

-- A square tower with a pointed roof.
local function pavilion(centre, size, eave)
  local reach = size / 2 * X
  local options = { width = size, eave = eave, profile = FLARED, ends = "hip" }
  return wing(centre - reach, centre + reach, options)
end

function palace(half, depth, bays)
  local main = range(point(-half, 0), point(half, 0))
  local east = { pavilion(point(half, 0), 12, 11) }

  -- Finish the east half, mirror it, and add the dormers.

  return roofscape({ main, east })
end
