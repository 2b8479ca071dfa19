-- Roofs against worked values and closed forms.

local function near(a, b, margin)
  assert(math.abs(a - b) <= (margin or 1e-8), a .. " is not " .. b)
end

local function refuses(words, f, ...)
  local ran, message = pcall(f, ...)
  assert(not ran and message:find(words, 1, true), words .. ": " .. tostring(message))
end

local function total(list)
  local sum = 0
  for _, each in ipairs(list) do
    sum = sum + (each.kind == "segment" and each:length() or each:area())
  end
  return sum
end

--- How many ridges, hips, valleys, kerbs, eaves, verges and abutments there are.
local function has_edges(r, expected)
  local counts = { #r.ridges, #r.hips, #r.valleys, #r.kerbs, #r.eaves, #r.verges, #r.abutments }
  assert(table.concat(counts, " ") == expected, table.concat(counts, " "))
end

local function house(options)
  options.width = options.width or 6
  return wing(ORIGIN, point(10, 0), options)
end

local ROOT2 = math.sqrt(2)

-- The worked values.
local gabled = house({ eave = 3, slope = 45, overhang = 0, ends = "gable" })
local hipped = house({ eave = 3, slope = 45, ends = "hip" })
near(roofscape({ gabled }).mass:volume(), 270)
near(total(roofscape({ gabled }).roofs), 84.853, 5e-4)
near(total(gabled.walls), 96 + 18)
near(roofscape({ hipped }).mass:volume(), 252)
near(total(hipped.ridges), 4)
near(total(hipped.hips), 12 * math.sqrt(3))
has_edges(gabled, "1 0 0 0 2 4 0")
has_edges(hipped, "1 4 0 0 4 0 0")
near(house({ ends = { "hip", "gable" } }):volume(), 261)
near(house({ ends = { "hip", "gable" } }):height_at(point(1, 0)), 4)

-- Overhangs add to the roofs alone.
local sheltered = house({ overhang = 0.5 })
near(sheltered:volume(), 270)
near(total(sheltered.roofs), 11 * 7 * ROOT2)
near(sheltered.eaves[1].from.z, 2.5)
near(sheltered:covering(0.2):volume(), 77 * 0.2)
near(total(house({ eave = 0, overhang = 1, ends = "hip" }).roofs), 12 * 8 * ROOT2)

-- One slope changes the topology: the ridge shrinks to a point, and comes back crosswise.
local function hips_at(slope)
  return house({ near = { slope = slope }, far = { slope = slope } })
end
near(total(hips_at(60).ridges), 10 - 6 / tan(60))
has_edges(hips_at(atan(0.6)), "0 4 0 0 4 0 0")
near(hips_at(20).ridges[1].from.x, 5)
near(total(hips_at(20).ridges), 6 - 10 * tan(20))

-- Profiles: convex, concave, stepped and flat on top.
local mansard = house({ profile = { { slope = atan(2), rise = 2 }, { slope = atan(0.5) } } })
near(mansard:volume(), 10 * (18 + 10 + 2))
has_edges(mansard, "1 0 0 2 2 8 0")
local flared = { { slope = atan(0.5), run = 1 }, { slope = atan(2) } }
near(house({ profile = flared }):volume(), 10 * (18 + 2.5 + 8))
has_edges(house({ profile = flared, ends = "hip", overhang = 0.4 }), "1 8 0 4 4 0 0")
local stepped = { { slope = 45, run = 1 }, { slope = 0, run = 1 }, { slope = 45 } }
near(house({ profile = stepped }):volume(), 10 * (18 + 5 + 1))
near(house({ profile = { { slope = 45, rise = 1 }, { slope = 0 } } }):volume(), 230)
has_edges(house({ slope = 0 }), "0 0 0 0 4 0 0")
has_edges(house({ left = { gable = true } }), "1 0 0 0 1 2 0")

-- Footprints, either way round, and sides by hand.
local corners, backwards = {}, {}
for i = 1, 8 do
  corners[i], backwards[i] = polar(4, 45 * i), polar(4, -45 * i)
end
local octagon = roof_solid(polygon(corners), { eave = 3, slope = 60 })
near(octagon:volume(), polygon(corners):area() * (3 + 4 * cos(22.5) * tan(60) / 3))
assert(octagon == roof_solid(polygon(backwards), { slope = 60 }))
has_edges(octagon, "0 8 0 0 8 0 0")
local plot = polygon({ point(0, -3), point(10, -3), point(10, 3), point(0, 3) })
assert(roof_solid(plot) == hipped)
assert(roof_solid(plot, { sides = { [2] = { gable = true }, [4] = { gable = true } } }) == gabled)
local axis = gabled.axis
assert(gabled == roof_solid({
  roof_side(axis, { distance = 3 }),
  roof_side(axis:turned(180), { distance = 3 }),
  roof_side(axis:turned(90), { distance = 10, gable = true }),
  roof_side(axis:turned(-90), { gable = true }),
}))
assert(roof_solid(mansard.sides) == mansard)
assert(axis:beside(2):junction(axis:moved(3 * X):turned(45)) == point(5, 2))
assert(axis:junction(axis:beside(1)) == nil and axis:junction(axis) == nil)

-- The four states of a pair that cross.
local east = wing(point(-8, 0), point(8, 0), { width = 6 })
local north = wing(point(0, -8), point(0, 8), { width = 6 })
local short_east, short_north = east:trimmed(north, X), north:trimmed(east, Y)
for _, state in ipairs({
  { east, north, 156, "2 0 4 0 8 8 0" },
  { short_east, north, 126, "2 0 2 0 5 6 0" },
  { east, short_north, 126, "2 0 2 0 5 6 0" },
  { short_east, short_north, 96, "2 1 1 0 4 4 0" },
}) do
  local pair = roofscape({ state[1], state[2] })
  near(total(pair.roofs), state[3] * ROOT2)
  has_edges(pair, state[4])
end
near(roofscape({ short_east, short_north }):volume(), 27 * 16)
assert(#short_east.sides == 5 and #east:trimmed(north, vector(1, 1)).sides == 6)

-- Equal eaves meet in a valley, out to the edge of the overhang.
local function porch(eave)
  return wing(point(5, -8), point(5, 0), { width = 2, eave = eave, overhang = 0.5 })
end
local level = roofscape({ sheltered, porch(3) })
near(total(level.roofs), (77 + 5 * 3) * ROOT2)
near(total(level.valleys), 3 * math.sqrt(3))

-- A low roof runs on under the high eave to the wall, and cuts the wall.
local low = roofscape({ sheltered, porch(1) })
near(total(low.roofs), (77 + 5.5 * 3) * ROOT2)
near(total(low.walls), 114 + 2 * 5)
has_edges(low, "2 0 0 0 4 6 2")

-- Roofs in one plane are one face, and a wing given twice counts once.
local longer = roofscape({ sheltered, translation(6 * X) * sheltered, sheltered })
near(total(longer.roofs), 17 * 7 * ROOT2)
assert(#longer.roofs == 2 and #longer.walls == 4)

-- A wing that stands on a flat roof opens it.
local lantern = wing(point(4, 0, 3), point(6, 0, 3), { width = 2, eave = 1 })
near(roofscape({ house({ slope = 0 }), lantern }).roofs[1]:area(), 56)

-- Dormers.
local dormer = gabled:dormer(point(5, -2.5), { width = 1, eave = 1, overhang = 0.1 })
local attic = roofscape({ gabled, dormer })
near(attic:volume(), 270 + 0.5 + 0.25 + 0.25 * 0.5 / 3)
near(attic.roofs[1]:area(), (30 - 1.25) * ROOT2)
assert(#attic.roofs[1].holes == 1 and #attic.walls == 7)
has_edges(attic, "2 0 2 0 4 6 3")
local piece = polygon({ point(4.5, -2.5, 3.5), point(5.5, -2.5, 3.5), point(5, -1, 5) })
assert(gabled:dormer(piece) == dormer)
local row = gabled:dormers(series(point(2, 2.5), point(8, 2.5), 4), { width = 1 })
near(roofscape({ gabled, row }):volume(), 270 + 4 * (attic:volume() - 270))
assert(gabled:dormer(point(5, -1), { eave = 2 }):height_at(point(5, 3.1)) == nil)

-- Walls feed facade rules, and roof faces feed patterns of dormers, however the wing is turned.
local turned = rotation(Z, 30) * gabled
local band = split(turned.roofs[1], "z", { ROOT2 / 2, 1, "~1" })[2]
local bays = turned:dormers(tile(band, "x", 2.5), { width = 1 })
near(roofscape({ turned, bays }):volume(), 270 + 4 * (attic:volume() - 270))
assert(turned:dormer(split(band, "x", { "~1", 1, "~1" })[2]) == rotation(Z, 30) * dormer)
for _, wall in ipairs(turned.walls) do
  near(total(tile(split(wall, "z", { 2, "~1" })[1], "x", 3)), 2 * wall:size("x"))
end
near(split(turned, "x", { 2, "~1" })[1]:volume(), 54)

-- Nested and independent structures.
assert(roofscape({ attic, porch(1) }) == roofscape({ gabled, { dormer, porch(1) } }))
near(total(roofscape({ roofscape({ east }), north }).roofs), 156 * ROOT2)
local apart = roofscape({ east }, { independent = { north } })
near(total(apart.roofs), 192 * ROOT2)
near(total(roofscape({ apart, short_east }).roofs), 192 * ROOT2)
assert(apart.mass == union(east, north) and #roofscape({}).roofs == 0)

-- They are solids, and keep their sides under any frame that keeps them upright.
near(subtract(gabled, box(point(0, -3), point(10, 3, 3))):volume(), 90)
local move = translation(vector(7, 1, 2)) * rotation(Z, 30) * scaling(2, -3, 0.5)
assert(roofscape({ move * mansard }) == move * mansard.mass)
assert(roof_solid(move * mansard.sides) == move * mansard.mass)
near(total((rotation(Z, 30) * reflection(plane(ORIGIN, X)) * low).roofs), total(low.roofs))
near(total((scaling(2) * low).eaves), 2 * total(low.eaves))
table.remove(gabled.roofs)
assert(#gabled.roofs == 2)

-- What cannot be built.
refuses("needs a width", wing, ORIGIN, point(1, 0), {})
refuses("no length", wing, ORIGIN, ORIGIN, { width = 1 })
refuses("same z", wing, ORIGIN, point(1, 0, 1), { width = 1 })
refuses("no option 'eaves'", house, { eaves = 3 })
refuses("ends should be", house, { ends = "hipped" })
refuses("slope should be", house, { slope = 90 })
refuses("cannot be negative", house, { overhang = -1 })
refuses("rise or a run", house, { profile = { { slope = 60 }, { slope = 20 } } })
refuses("needs a slope", house, { profile = { 60, 20 } })
refuses("must have a roof", house, { left = { gable = true }, right = { gable = true } })
refuses("do not close", roof_solid, { table.unpack(gabled.sides, 1, 3) })
refuses("should be a side", roof_solid, corners)
refuses("convex", roof_solid, polygon({ ORIGIN, point(4, 0), point(1, 1), point(0, 4) }))
refuses("by edge number", roof_solid, plot, { sides = { [5] = {} } })
refuses("only a solid", roofscape, { rotation(X, 10) * gabled })
refuses("should be a wing", gabled.trimmed, gabled, gabled.mass, X)
refuses("in plan", gabled.trimmed, gabled, hipped, Z)
refuses("did you mean 'volume'", function()
  return gabled:volum()
end)
refuses("item 1", gabled.dormers, gabled, { X })
refuses("outside the walls", gabled.dormer, gabled, point(20, 0))

print("checked")
