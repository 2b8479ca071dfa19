-- Solids and regions against closed forms and identities.

local function near(a, b, margin)
  assert(math.abs(a - b) <= (margin or 1e-9), a .. " is not " .. b)
end

local function refuses(words, f, ...)
  local ran, message = pcall(f, ...)
  assert(not ran and message:find(words, 1, true), words .. ": " .. tostring(message))
end

local function disc(r, sides)
  return sides / 2 * r * r * sin(360 / sides)
end

local function square(half, z)
  return polygon({
    point(-half, -half, z),
    point(half, -half, z),
    point(half, half, z),
    point(-half, half, z),
  })
end

local function up(z)
  return point(0, 0, z)
end

-- Primitives.
local block = box(point(4, 3, 2), ORIGIN)
assert(block.kind == "solid" and tostring(block):find("box within point(0, 0, 0)", 1, true))
near(wedge(point(4, 3, 2), ORIGIN):area(), 8 + 12 + 6 + 3 * math.sqrt(20))
near(cylinder(ORIGIN, point(1, 2, 2), 2, { sides = 7 }):volume(), 3 * disc(2, 7))
near(cylinder(ORIGIN, up(1), 2, { aspect = 0.25 }):volume(), disc(1, 32))
assert(cylinder(ORIGIN, point(1, 2, 3), 1, { sides = 5 }) == cylinder(point(1, 2, 3), ORIGIN, 1, {
  sides = 5,
}))
near(cone(ORIGIN, up(3), 2):volume(), disc(2, 32))
near(cone(ORIGIN, up(4), 2):centroid().z, 1)
near(frustum(ORIGIN, up(3), 2, 1):volume(), 7 * disc(1, 32))
near(ellipsoid(ORIGIN, vector(1, 2, 3), { sides = 96 }):volume(), 8 * math.pi, 0.05)
near(superellipsoid(ORIGIN, 3, 2, 2):volume(), 36)
assert(#superellipsoid(ORIGIN, 3, 2, 2):faces() == 8)
near(torus(circle(ORIGIN, 3, X), 1):volume(), disc(1, 32) * 3 * 32 * sin(360 / 32))
assert(union(sphere(up(1), 2)) == ellipsoid(up(1), 2))
local lens = intersect(sphere(ORIGIN, 2), sphere(up(1), 2))
assert(lens == intersect(ellipsoid(ORIGIN, 2), ellipsoid(up(1), 2)))
refuses("no thickness", box, ORIGIN, point(1, 1))
refuses("same point", cylinder, ORIGIN, ORIGIN, 1)
refuses("radius must be", cylinder, ORIGIN, up(1), -1)
refuses("whole number", cylinder, ORIGIN, up(1), 1, { sides = 2 })
refuses("no option 'side'", cylinder, ORIGIN, up(1), 1, { side = 8 })

-- Booleans take any number of solids and lists.
local cubes = {}
for i = 1, 40 do
  cubes[i] = box(point(i, 0, 0), point(i + 1, 1, 1))
end
assert(union(table.unpack(cubes)) == box(point(1, 0, 0), point(41, 1, 1)))
assert(#union({ cubes[1], { cubes[2] } }, cubes[3]):faces() == 6)
near(subtract(cubes, cubes[1], { cubes[2] }):volume(), 38)
assert(intersect(cubes):is_empty() and union({}):is_empty() and union({}) == intersect(cubes))
assert(subtract(block, {}) == block and cubes[1] ~= cubes[2] and block ~= ORIGIN)
refuses("empty", block.bounds, subtract(block, block))
refuses("extrude", union, block, square(1, 0))
refuses("slice", intersect, block, plane(ORIGIN, Z))
refuses("union(a, b)", function()
  return block + block
end)
refuses("given nil", subtract, block, nil, block)

-- Frames, mirrored and stretched.
local move = translation(vector(5, 6, 7)) * rotation(vector(1, 2, 3), 30)
assert((move * block).frame == move and subtract(move * block, cubes[1]).frame == move)
assert(select(2, (move * block):bounds(move)) == point(4, 3, 2))
near((scaling(-2, 1, 1) * block):area(), 2 * (24 + 16 + 6))
near(union(reflection(plane(ORIGIN, X)) * block, block):area(), 2 * (24 + 16 + 6))
refuses("flat", move.place, scaling(1, 1, 1e-300) * scaling(1, 1, 1e-300), block)

-- Half-spaces: the hipped house.
local sides = { half_space(plane(ORIGIN, -Z)) }
for _, wall in ipairs({ { 0, 0, -X }, { 0, 0, -Y }, { 10, 6, X }, { 10, 6, Y } }) do
  local eave = point(wall[1], wall[2], 3)
  sides[#sides + 1] = half_space(move * plane(eave, wall[3]))
  sides[#sides + 1] = half_space(move * plane(eave, wall[3] + Z))
end
sides[1] = move * sides[1]
near(intersect(sides):volume(), 252)
assert(#intersect(sides, sides[2]):faces() == 9)
assert(intersect(half_space(plane(ORIGIN, Z)), half_space(plane(ORIGIN, -Z))):is_empty())
near(subtract(block, half_space(plane(up(0.5), Z))):volume(), 18)
refuses("for ever", block.volume, intersect(sides[1], sides[2]))
refuses("for ever", union, block, sides[1])
refuses("for ever", draw, sides[1])

-- Regions and extrusions.
local yard = region(square(2, 0), { square(1, 0) })
near(extrude(yard, vector(1, 0, -2)):volume(), 24)
assert(#extrude(yard, Z):faces() == 10)
assert((reflection(plane(ORIGIN, X)) * yard).outline.normal == Z)
near(extrude(yard, 3 * Z, { taper = 0.5 }):volume(), 12 * 1.75)
near(extrude(square(1, 0), polyline({ ORIGIN, point(3, 0, 1), up(2) })):volume(), 8)
assert(extrude(circle(ORIGIN, 1), 2 * Z) == cylinder(ORIGIN, up(2), 1))
assert(#extrude(circle(ORIGIN, 1), 2 * Z):edges() == 64)
assert(pyramid(circle(ORIGIN, 1), up(2)) == cone(ORIGIN, up(2), 1))
refuses("crosses", extrude, polygon({ ORIGIN, point(2, 2), point(2, 0), point(0, 2) }), Z)
refuses("crosses", region, square(2, 0), { translation(2 * X) * square(1, 0) })
refuses("not inside", region, square(2, 0), { translation(9 * X) * square(1, 0) })
refuses("one plane", region, square(2, 0), { square(1, 1) })
refuses("no thickness", extrude, yard, X)
refuses("is open", extrude, polyline({ ORIGIN, point(1, 0), point(1, 1) }), Z)

-- Revolving, by Pappus for flat facets.
local upright = translation(3 * X) * rotation(X, 90) * square(1, 0)
near(revolve(upright, Z):volume(), 4 * 3 * 32 * sin(360 / 32))
near(revolve(upright, line(ORIGIN, Z), { angle = -90 }):volume(), 4 * 3 * 8 * sin(360 / 32))
assert(revolve(polygon({ ORIGIN, point(1, 0), up(2) }), Z) == cone(ORIGIN, up(2), 1))
refuses("across the axis", revolve, rotation(X, 90) * square(1, 0), Z)
refuses("draw it upright", revolve, square(1, 0), Z)

-- Sweeps: mitres keep area times length, and an overlap counts once.
local elbow = polyline({ ORIGIN, up(4), point(5, 0, 4), point(5, 6, 4) })
near(sweep(square(1, 0), elbow):volume(), 4 * 15)
near(sweep(yard, translation(Z) * elbow, { align = true }):volume(), 12 * 15)
near(sweep(square(0.5, 0), square(3, 0), { align = true }):area(), 4 * 24)
near(sweep(square(1, 0), segment(ORIGIN, up(3)), { scale = 0 }):volume(), 4)
near(sweep(square(1, 0), segment(ORIGIN, up(5)), { twist = 90 }):volume(), 20, 0.03)
near(sweep(upright, circle(ORIGIN, 3)):volume(), 24 * math.pi, 0.2)
local loop = polyline({ point(-4, 0), point(4, 0), point(4, 4), point(0, 4), point(0, -4) })
near(sweep(square(0.5, 0), loop, { align = true }):volume(), 24 - 1)
local hairpin = bezier({ ORIGIN, point(3, 0), point(3, 0.5), point(0, 0.5) })
local bent = sweep(square(0.5, 0), hairpin, { align = true })
for i = 0, 10 do
  assert(bent:contains(hairpin:at(i / 10)) and bent:contains(hairpin:at(0.05 + i / 12) + 0.4 * Z))
end
assert(bent:volume() < 1.5 * 2.75 and bent:volume() > 1.5 * 2.25)
refuses("align = true", sweep, square(1, 0), segment(ORIGIN, point(1, 0)))

-- Lofts.
assert(loft({ square(2, 0), square(1, 3) }) == extrude(square(2, 0), 3 * Z, { taper = 0.5 }))
near(loft({ up(-3), square(1, 0), up(3) }):volume(), 8)
near(loft({ square(1, 0), rotation(Z, 90) * square(1, 3) }):volume(), 8)
near(loft({ square(1, 0), circle(up(1), 1) }):volume(), 3.55, 0.05)
local function barrel(t)
  return square(2 - (2 * t - 1) ^ 2, 2 * t)
end
local full = 8 * (4 - 4 / 3 + 1 / 5)
near(loft(barrel, { steps = 64 }):volume(), full, 0.01)
near(loft({ barrel(0), barrel(0.5), barrel(1) }, { smooth = true }):volume(), full, 0.1)
local guides = {}
for i, corner in ipairs(square(1, 0).points) do
  guides[i] = polyline({ corner, point(2 * corner.x, 2 * corner.y, 1), corner + 2 * Z })
end
near(loft({ square(1, 0), square(1, 2) }, { guides = guides }):volume(), 2 * 28 / 3)
refuses("two sections", loft, { square(1, 0) })
refuses("section 2", loft, { square(1, 0), 3 })

-- Shells and meshes.
local tube = {}
for i = 0, 16 do
  tube[i + 1] = { cylindrical(2, i * 22.5, 0), cylindrical(2, i * 22.5, 3) }
end
near(thicken(tube, 0.1):volume(), 0.1 * 3 * 16 * 4 * sin(11.25))
assert(#thicken(tube, 0.1):faces() == 34)
local sheet = bezier_surface({ { ORIGIN, point(0, 2) }, { point(3, 0), point(3, 2) } })
assert(thicken(sheet, 1) == box(up(-0.5), point(3, 2, 0.5)))
local tyre = thicken(torus_surface(circle(ORIGIN, 3), 1), 0.1)
near(tyre:volume(), 0.1 * 12 * math.pi ^ 2, 0.2)
local shell = thicken(sphere(ORIGIN, 2), 0.2)
near(shell:volume(), 4 / 3 * math.pi * (2.1 ^ 3 - 1.9 ^ 3), 0.2)
assert(#shell:edges() == 0 and not shell:contains(ORIGIN))
assert(sphere(up(1), 2):bounds() == point(-2, -2, -1))
assert(#tyre:edges() == 0 and not tyre:contains(point(3, 0)))
assert(grid_mesh({ square(1, 0).points, square(1, 2).points }) == extrude(square(1, 0), 2 * Z))
local faces = block:faces()
assert(mesh(faces) == block)
table.remove(faces)
refuses("do not close", mesh, faces)
refuses("from 1 to 4", mesh, square(1, 0).points, { { 1, 2, 5 } })

-- Cutting and probing.
local hollow = move * subtract(block, box(point(1, 1, -1), point(2, 2, 3)))
local cut = section(hollow, move * plane(up(1), Z))
assert(#cut == 1 and #cut[1].holes == 1 and cut[1].normal == move.z_axis)
near(cut[1]:area(), 11)
assert(section(block, plane(ORIGIN, Z))[1].normal == Z and #section(block, plane(up(5), Z)) == 0)
assert(#section(hollow, move * plane(point(1.5, 0, 0), X)) == 2)
local behind, before = slice(hollow, plane(move * point(1, 1, 1), vector(1, 2, 3)))
assert(union(behind, before) == hollow and intersect(behind, before):is_empty())
assert(hollow:contains(move * point(0.5, 0.5, 2)))
assert(not hollow:contains(move * point(1.5, 1.5, 1)))
local hits = crossings(move * line(point(9, 1.5, 1), -X), hollow)
assert(#hits == 4 and hits[2] == move * point(2, 1.5, 1))
assert(#crossings(block, ray(point(1, 1, 1), vector(-1, -1, -1))) == 1)
refuses("section(solid, plane)", crossings, block, plane(ORIGIN, X))
refuses(".outline", distance, ORIGIN, cut[1])
refuses("does not work", crossings, block, circle(ORIGIN, 1))

-- Distances, each both ways round and again somewhere else.
local function apart(a, b, gap)
  for _, pair in ipairs({ { a, b }, { b, a }, { move * a, move * b } }) do
    local ends = { closest(pair[1], pair[2]) }
    near(distance(pair[1], pair[2]), gap, gap == 0 and 0 or 1e-9)
    near(distance(ends[1], ends[2]), gap)
    for i, shape in ipairs(pair) do
      assert(shape.kind ~= "solid" or shape:contains(ends[i]))
      near(distance(ends[i], shape), 0)
    end
  end
end
for _ = 1, 30 do
  local p = point(8 * math.random() - 2, 7 * math.random() - 2, 6 * math.random() - 2)
  local x, y, z = math.max(0, -p.x, p.x - 4), math.max(0, -p.y, p.y - 3), math.max(0, -p.z, p.z - 2)
  apart(block, p, vector(x, y, z):length())
end
apart(block, point(4, 3, 2), 0)
apart(block, segment(point(1, 1, 1), point(2, 2, 1)), 0)
apart(block, line(point(-50, 1, 1), X), 0)
apart(block, ray(point(-50, 1, 1), -X), 50)
apart(block, line(point(6, 1, 2), vector(-1, 0, 1)), math.sqrt(2))
apart(block, line(point(6, 0, 2), Y), 2)
apart(block, polyline({ point(9, 9, 9), point(2, 2, 3), point(-9, 9, 9) }), 1)
apart(block, plane(point(5, 4, 3), vector(1, 1, 1)), math.sqrt(3))
apart(block, plane(up(1), Z), 0)
apart(block, translation(4 * X) * block, 0)
apart(block, translation(vector(7, 7, 1)) * block, 5)
apart(block, box(point(1, -5, 0.5), point(2, 9, 1)), 0)
local core = box(point(1.5, 1.25, 0.9), point(2, 1.5, 1.1))
local vault = subtract(block, box(point(1, 1, 0.5), point(3, 2, 1.5)))
apart(block, core, 0)
apart(vault, core, 0.25)
apart(vault, point(2, 1.5, 1.2), 0.3)
local ends = subtract(box(point(-9, 1, 1), point(2, 2, 1.5)), box(point(-8, 0, 0), point(1, 3, 2)))
apart(block, ends, 0)
apart(ends, plane(point(-1, 0), X), 2)
local diamond = rotation(X, 45) * box(point(-3, -1, -1), point(3, 1, 1))
apart(diamond, translation(5 * Z) * rotation(Z, 70) * diamond, 5 - 2 * math.sqrt(2))
apart(ellipsoid(ORIGIN, 1, { sides = 16 }), scaling(-1, 1, 2) * ellipsoid(up(3), 1), 3)
apart(box(ORIGIN, point(1e3, 1e-4, 1)), point(700, 5e-5, 3), 2)
local posts = {}
for i = 1, 40 do
  posts[i] = cylinder(point(3 * i, 0), point(3 * i, 0, 2), 1)
end
apart(union(posts), point(61.25, 0, 1), 0.25)
apart(union(posts), point(60, 0, 1), 0)
refuses("is empty", distance, subtract(block, block), ORIGIN)
refuses("go on for ever", distance, half_space(plane(ORIGIN, Z)), up(1))
refuses("from a solid to a point", distance, block, circle(ORIGIN, 9))
refuses("A vector has no place", closest, X, block)
draw({ hollow, cut, union({}) }, { label = "cut" })
print("checked")
