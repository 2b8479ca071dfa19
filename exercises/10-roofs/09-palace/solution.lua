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

-- A dormer over the middle of each bay from p to q.
local function row(host, p, q, bays)
  local step = (q - p) / bays
  local dormers = {}
  for i = 1, bays do
    table.insert(dormers, host:dormer(p + (i - 0.5) * step))
  end
  return dormers
end

function palace(half, depth, bays)
  local main = range(point(-half, 0), point(half, 0))
  local side = range(point(half, 0), point(half, -depth))
  local east = flatten({
    side,
    pavilion(point(half, 0), 12, 11),
    pavilion(point(half, -depth), 10, 8),
    row(side, point(half - 3.8, -6), point(half - 3.8, 5 - depth), bays),
  })
  local west = reflection(plane(ORIGIN, X)) * east
  local middle = row(main, point(6 - half, -3.8), point(half - 6, -3.8), bays)
  return roofscape({ main, middle, east, west })
end
