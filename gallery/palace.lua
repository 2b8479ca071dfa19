-- A palace round a court of honour. Only its wings are placed by hand: the valleys and hips follow
-- from the roofscape, and the windows from the walls that the roofscape leaves.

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

local function rectangle(left, bottom, right, top)
  return polygon({ point(left, bottom), point(right, bottom), point(right, top), point(left, top) })
end

--- Divides one storey of a wall into bays, and gives a window to each that has room for it.
local function storey(strip, floor, place)
  local left, right = math.huge, -math.huge
  for _, p in ipairs(strip.points) do
    left, right = math.min(left, p.x), math.max(right, p.x)
  end
  local count = math.max(1, math.floor((right - left) / bay + 0.5))
  local width = (right - left) / count
  local kind, reach, sill = TALL, 0.9, floor + 1
  if width < 2.2 then
    kind, reach, sill = SLIT, 0.7, floor + 1.7
  end
  for i = 1, count do
    local x = left + (i - 0.5) * width
    local room = rectangle(x - reach, floor + 0.8, x + reach, floor + 4)
    local found = strip:clip(room)[1]
    local foot = place * point(x, floor)
    if floor == 0 and math.abs(foot.x) < 0.01 then
      put(DOOR, foot + 0.15 * Z, place.z_axis)
    elseif found and found:area() > 0.999 * room:area() then
      put(kind, place * point(x, sill), place.z_axis)
    end
  end
end

for _, wall in ipairs(palace.walls) do
  local middle_of_wall = wall:centroid()
  local place = frame(middle_of_wall - middle_of_wall.z * Z, Z:cross(wall.normal), Z)
  local elevation = place:inverse() * wall.outline
  for floor = 0, eave, STOREY do
    for _, strip in ipairs(elevation:clip(rectangle(-200, floor + 0.8, 200, floor + 4))) do
      storey(strip, floor, place)
    end
  end
end
for _, dormer in ipairs(flatten({ dormers, mirror * dormers })) do
  put(ATTIC, dormer.axis.from + 0.35 * Z, dormer.sides[4].normal)
end

view("-62/24")
draw(subtract(palace, openings))
draw(trims)
draw(palace:covering(0.18), "blue")
