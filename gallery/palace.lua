-- A palace round a court of honour.
--
-- Only its wings are placed by hand: the valleys and hips follow from the roofscape, and the
-- windows from the walls that the roofscape leaves.

local court = param("court", 48, { min = 42, max = 66, step = 6 }) -- between the side wings' axes
local depth = param("depth", 32, { min = 28, max = 44, step = 4 })
local storeys = param("storeys", 2, { min = 2, max = 3, step = 1 })
local slope = param("slope", 58, { min = 45, max = 68, step = 1 })
local bay = param("bay", 3.2, { min = 2.8, max = 4.4, step = 0.2 })

local STOREY, OVERHANG = 4.5, 0.45
local half, eave = court / 2, storeys * STOREY + 0.5

local MANSARD = { { slope = 30, run = 0.1 }, { slope = 68, rise = 3.8 }, { slope = 24 } }
local FLARED = { { slope = 35, run = 0.7 }, { slope = slope } }
local SPIRE = { { slope = 38, run = 0.7 }, { slope = 73 } }
local DOME = {
  { slope = 30, run = 0.1 },
  { slope = 78, rise = 2.6 },
  { slope = 63, rise = 2.2 },
  { slope = 46, rise = 1.6 },
  { slope = 27, rise = 0.8 },
  { slope = 0 },
}

-- The kinds of roof solid.

local function range(p, q, width, height, profile, ends)
  return wing(p, q, {
    width = width,
    eave = height,
    profile = profile,
    ends = ends,
    overhang = OVERHANG,
  })
end

local function pavilion(centre, width, length, height, profile)
  return range(centre - length / 2 * Y, centre + length / 2 * Y, width, height, profile, "hip")
end

local function turret(centre, radius, height)
  local corners = {}
  for i = 1, 8 do
    corners[i] = centre + (polar(radius, 45 * i + 22.5) - ORIGIN)
  end
  return roof_solid(polygon(corners), { eave = height, profile = SPIRE, overhang = 0.3 })
end

local function chimney(foot, height)
  return wing(foot - Y, foot + Y, { width = 0.9, eave = height, slope = 0, overhang = 0.12 })
end

--- One dormer a bay, from p to q.
local function dormer_row(host, p, q)
  local count = math.floor(distance(p, q) / bay + 0.5) + 1
  return host:dormers(series(p, q, count), { width = 1.3, eave = 1.7, slope = 40, overhang = 0.15 })
end

-- The middle, and the east half. The west half is its mirror image.

local PEDIMENT = { { slope = 26 } }
local main = range(point(-half, 0), point(half, 0), 12, eave, MANSARD)
local middle = {
  main,
  pavilion(ORIGIN, 14, 15, eave + STOREY, DOME),
  turret(point(0, 0, eave + STOREY), 1.6, 10),
  range(point(0, -9), point(0, 0), 9.6, eave, PEDIMENT),
  range(point(0, 9), point(0, 0), 9.6, eave, PEDIMENT),
}

local side = range(point(half, -depth), point(half, 0), 9, eave, MANSARD)
local front = pavilion(point(half, -depth), 11, 13, eave + 1, FLARED)
local orangery = range(point(half, 0), point(half + 24, 0), 8, STOREY + 0.5, { { slope = 35 } })
local orangery_bay = range(point(half + 14, -5.5), point(half + 14, 5), 6, STOREY + 0.5, PEDIMENT)
local across = 0.5 - depth / 2
local east = {
  side,
  front,
  orangery,
  orangery_bay:trimmed(orangery, Y),
  pavilion(point(half + 1, 1), 13, 16, eave + STOREY, FLARED),
  pavilion(point(half + 24, 0), 7, 10, STOREY + 1.5, FLARED),
  range(point(half - 5.5, across), point(half + 5.5, across), 6.4, eave, { { slope = 48 } }),
  turret(point(half - 5.5, -7), 2.4, eave + STOREY),
  turret(point(half + 7.5, 9), 2.4, eave + STOREY + 2),
  range(point(half, -depth - 4), point(7, -depth - 4), 3.6, STOREY + 0.3, { { slope = 30 } }),
  pavilion(point(7, -depth - 4), 5, 5.6, STOREY + 0.8, FLARED),
  chimney(point(10.5, 0, eave), 7.4),
  chimney(point(half - 9, 0, eave), 7.4),
  chimney(point(half + 3, -depth, eave), 9),
  chimney(point(half + 4.8, 1, eave + STOREY), 9),
}

local dormers = {
  dormer_row(main, point(9.2, -5.7), point(half - 10.2, -5.7)),
  dormer_row(main, point(9.2, 5.7), point(half - 8, 5.7)),
  front:dormer(point(half, -depth - 5.7), { width = 1.8, eave = 2, overhang = 0.15 }),
}
for _, x in ipairs({ half - 4.3, half + 4.3 }) do
  for _, y in ipairs({ across - 5, across + 5 }) do
    dormers[#dormers + 1] = side:dormer(point(x, y), { width = 1.3, eave = 1.7, overhang = 0.15 })
  end
end
dormers = flatten(dormers)

local mirror = reflection(plane(ORIGIN, X))
local solids = flatten({ middle, east, mirror * east })
local palace = roofscape({ solids, dormers, mirror * dormers })
report("roof solids", #solids)
report("dormers", 2 * #dormers)
report("roof faces", #palace.roofs)

-- Facades. A window is made once, with x along its sill, y up and z out of the wall.

local function window(width, height)
  local w = width / 2
  local opening = box(point(-w, 0, -0.2), point(w, height, 0.5))
  local stone = union(
    box(point(-w - 0.15, -0.15, 0), point(w + 0.15, 0, 0.15)),
    box(point(-w - 0.2, height + 0.15, 0), point(w + 0.2, height + 0.33, 0.2))
  )
  local bars = union(
    box(point(-0.04, 0, -0.2), point(0.04, height, -0.12)),
    box(point(-w, 0.68 * height, -0.2), point(w, 0.68 * height + 0.08, -0.12))
  )
  return { opening = opening, trim = height > 2 and union(stone, bars) or bars }
end

local TALL, SLIT, ATTIC = window(1.3, 2.6), window(0.55, 1.5), window(0.8, 1.1)
local DOOR = window(1.8, 3.6)
local openings, trims = {}, {}

local function put(kind, sill, out)
  local place = frame(sill, Z:cross(out), Z)
  openings[#openings + 1] = place * kind.opening
  trims[#trims + 1] = place * kind.trim
end

local BAND = 3.2 -- the height of wall that a window needs, from 0.8 above its floor

--- A bay gets a window if the middle of it is all wall.
local function bay_rule(piece, floor, out)
  local kind, width, sill = TALL, 1.8, 1
  if piece:size("x") < 2.2 then
    kind, width, sill = SLIT, 1.4, 1.7
  end
  local room = split(piece, "x", { "~1", width, "~1" })[2]
  if room.kind == "region" and room:area() > 0.999 * width * BAND then
    local centre = room:centroid()
    if floor == 0 and math.abs(centre.x) < 0.01 then
      kind, sill = DOOR, 0.15
    end
    put(kind, point(centre.x, centre.y, floor + sill), out)
  end
end

--- Each storey of a wall is tiled into bays. Other wings may have cut it into several stretches.
local function facade_rule(wall)
  local foot = wall.frame.origin.z + wall:interval("z")
  for floor = 0, eave, STOREY do
    local below = floor + 0.8 - foot
    if below > 0 and below + BAND < wall:size("z") then
      for _, stretch in ipairs(flatten({ split(wall, "z", { below, BAND, "~1" })[2] })) do
        local strip = region(polygon(stretch.outline.points))
        for _, piece in ipairs(strip:size("x") > 1.5 and tile(strip, "x", bay) or {}) do
          bay_rule(piece, floor, wall.normal)
        end
      end
    end
  end
end

for _, wall in ipairs(palace.walls) do
  facade_rule(wall)
end
for _, dormer in ipairs(flatten({ dormers, mirror * dormers })) do
  put(ATTIC, dormer.axis.from + 0.35 * Z, dormer.sides[4].normal)
end

view("-62/24")
draw(subtract(palace, openings))
draw(trims)
draw(palace:covering(0.18), "blue")
