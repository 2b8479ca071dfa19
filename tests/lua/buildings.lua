-- Splitting, parts and round work, against closed forms.

local function near(found, wanted, slack)
  assert(math.abs(found - wanted) <= (slack or 1e-9), found .. " should be " .. wanted)
end

local function refused(words, action, ...)
  local done, message = pcall(action, ...)
  assert(not done and message:find(words, 1, true), tostring(message))
end

local function total(shapes, measure)
  local sum = 0
  for _, shape in ipairs(shapes) do
    sum = sum + shape[measure](shape)
  end
  return sum
end

local wall = box(ORIGIN, point(10, 0.3, 9))

do -- Sizes, shares and repeats.
  local storeys = split(wall, "z", { 3, "~1", "~2" })
  assert(storeys[2] == box(point(0, 0, 3), point(10, 0.3, 5)))
  assert(storeys[3].frame == translation(5 * Z) and rawequal(storeys[3].parent, wall))
  assert(#tile(wall, "x", 4) == 3 and #tile(wall, "x", 100) == 1 and #tile(wall, "x", 4.1) == 2)
  assert(#tile(wall, "x", 1, "up") == 10 and #tile(wall, "x", 2.6, "down") == 3)
  near(tile(wall, "x", { 1, 2 })[2]:size("x"), 20 / 9)
  near(tile(wall, "x", { 1, "~2" })[2]:size("x"), 7 / 3)
  assert(split(wall, "z", { 9, "~1" })[2]:is_empty())
  assert(#split(storeys, "x", { 1, "~1" }) == 6)
  refused("add up to 11, but the shape is only 9", split, wall, "z", { 5, 6, "~1" })
  refused('Add a share such as "~1"', split, wall, "z", { 3, 3 })
  refused('size 2 is "1"', split, wall, "z", { 3, "1" })
  refused("size 1 is -3", split, wall, "z", { -3, "~1" })
  refused("too small", tile, wall, "z", 0)
  refused('no axis "angle"', tile, wall, "angle", 1)
  refused("given a plane", tile, plane(ORIGIN, Z), "x", 1)
end

do -- Each section has one dimension fewer.
  local face = split(wall, "y", { 0, "~1" })[1]
  local edge = split(face, "x", { 4, 0, "~1" })[2]
  assert(face.kind == "region" and face.normal == -Y)
  near(face:area(), 90)
  assert(edge == segment(point(4, 0, 0), point(4, 0, 9)))
  assert(split(edge, "z", { "~1", 0 })[2] == point(4, 0, 9))
  refused('no thickness along "y"', tile, face, "y", 1)
  assert(expand(face, "y", 0, 0.3) == wall)
end

do -- Frames follow moves, and sizes stay true lengths.
  local move = translation(vector(5, 1, 2)) * rotation(vector(1, 2, 3), 40) * scaling(1, -1, 1)
  local gable = polygon({ ORIGIN, point(0, 6, 0), point(0, 6, 3), point(0, 3, 6), point(0, 0, 3) })
  for _, shape in ipairs({ wall, gable, segment(ORIGIN, point(3, 4)) }) do
    local pieces = split(shape, "x", { 1, "~1" })
    local moved = split(move * shape, "x", { 1, "~1" })
    assert(moved[1] == move * pieces[1] and moved[2].frame == move * pieces[2].frame)
  end
  assert(gable.frame.x_axis == Y and gable.frame.y_axis == -X and gable.frame.z_axis == Z)
  near(split(gable, "z", { 3, "~1" })[2]:area(), 9)
  near(split(gable, "z", { 5, "~1" })[2]:size("x"), 2)
  near(extrude(gable, X):size("x"), 6)
  near(expand(gable, "y", 0.1):volume(), 5.4)
  assert(#tile(scaling(2) * wall, "x", 1) == 20)
  for _, side in ipairs((rotation(Z, 30) * wall):faces("sides")) do
    assert(side.frame.y_axis == -side.normal and side.frame.z_axis == Z)
  end
  near(split(mirrored(wall, "x"), "x", { 1, "~1" })[1]:centroid().x, 9.5)
end

do -- A piece in several fragments is still one piece.
  local corners = { { 0, 0 }, { 3, 0 }, { 3, 3 }, { 2, 3 }, { 2, 1 }, { 1, 1 }, { 1, 3 }, { 0, 3 } }
  local court = polygon(collect(corners, function(xy)
    return point(xy[1], xy[2])
  end))
  local pieces = split(part(court, "floor"), "y", { 2, 0, "~1" })
  assert(#pieces[2] == 2 and #pieces[3] == 2 and pieces[3].name == "floor")
  near(pieces[2]:length(), 2)
  near(pieces[3]:size("x"), 3)
  local strips = tile(pieces[3], "x", 1)
  assert(#strips == 3 and #strips[2] == 0 and strips[3].kind == "polygon")
end

do -- Lines and curves.
  local path = polyline({ ORIGIN, point(4, 0), point(4, 4) })
  local corner = polyline({ point(3, 0), point(4, 0), point(4, 1) })
  assert(split(path, "length", { 3, 2, "~1" })[2] == corner)
  assert(split(path, "y", { 1, "~1" })[2] == segment(point(4, 1), point(4, 4)))
  local bow = arc(ORIGIN, 2, 0, 180)
  near(tile(bow, "length", 2)[2]:length(), 2 * math.pi / 3)
  near(split(bow, "x", { 1, "~1", 1 })[2]:length(), 2 * math.pi / 3, 1e-7)
  assert(#split(bow, "y", { 1, 0, "~1" })[2] == 2)
end

do -- Parts, rules and schedules.
  local function wrap_piece(piece)
    return wrap(piece)
  end
  local frame_wall = part(wall, "wall", "pine", { fire = 30 })
  local studs, gaps = spaced(frame_wall, "x", 1, 0.1)
  assert(#studs == 11 and #gaps == 10)
  near(studs[11]:spot(1, 0, 0).x, 10)
  local cut = rotation(Z, 10) * subtract(part(studs[1], "stud"), box(ORIGIN, point(1, 1, 1)))
  assert(cut.name == "stud" and cut.material == "pine" and cut.data.fire == 30)
  assert(rawequal(cut.parent, frame_wall) and wall.name == nil)
  local rows = schedule({ part(studs, "stud"), apply_last(gaps, false, "board") })
  assert(#rows == 2 and rows[1].name == "board" and rows[1].count == 9 and rows[2].x == 0.1)
  near(rows[2].volume, 11 * 0.27)
  assert(#alternate(gaps, { true, false, false }) == 4)
  refused("10 pieces and 2 rules", apply, gaps, { true, true })
  assert(#apply(split(wall, "z", { 9, "~1" }), wrap_piece) == 1)
  assert(#part(wing(ORIGIN, point(10, 0), { width = 6, eave = 3, slope = 45 }), "barn").roofs == 2)
  refused("missing return", apply, gaps, function() end)
end

do -- The apartment block's footprint.
  local run = 15 * math.sqrt(3)
  local path = polyline(collect({ 0, 1, 2, 3, 4 }, function(i)
    return point(i * run, i % 2 * 15)
  end))
  local strips = mitred_offset(path, -15)
  near(total(strips, "area"), 1670.096, 5e-4)
  near(total(mitred_offset(path, 15), "area"), 3600 - 1670.096, 5e-4)
  near(strips[1]:size("y"), 15)
  assert(strips[2].frame.origin == point(run, 15) and strips[2].frame.z_axis == Z)
  refused("mitres cross on side 1", mitred_offset, path, -60)
end

local tower = scope("cylindrical", ORIGIN, { radius = { 3, 4 }, z = { 0, 6 } })
local dome = scope("spherical", ORIGIN, { radius = { 3, 4 }, zenith = { 0, 90 } })
local spire = scope("conical", ORIGIN, { radius = { 3, 4 }, z = { 0, math.huge }, slope = 45 })
local POLYGON = 16 * sin(360 / 32)

do -- One rule lays every wall.
  local top = point(0, 0, 6)
  assert(tower == subtract(cylinder(ORIGIN, top, 4), cylinder(ORIGIN, top, 3)))
  assert(dome == slice(subtract(ellipsoid(ORIGIN, 4), ellipsoid(ORIGIN, 3)), plane(ORIGIN, -Z)))
  near(spire:volume(), POLYGON * (64 - 27) / 3)
  for _, shape in ipairs({ wall, tower, dome, spire }) do
    local bricks = tile(tile(shape, "z", 1.5), "x", 2)
    near(total(bricks, "volume"), shape:volume())
    assert(union(bricks) == shape)
  end
  near(split(tower, "y", { 0.25, "~1" })[1]:interval("radius"), 3.75)
  near(split(dome, "zenith", { 10, "~1" })[1]:interval("altitude"), 80)
  near(split(tower, "z", { 1, 0, "~1" })[2]:area(), POLYGON * 7)
  near(split(tower, "angle", { 90, 0, "~1" })[2]:area(), 6)
  near(split(tower, "y", { 0, "~1" })[1]:area(), 32 * 8 * sin(180 / 32) * 6)
  near(split(tower, "y", { 0, "~1" })[1]:size("x"), 8 * math.pi)
  near(expand(tile(tower, "z", 3), "z", 0, -1)[2]:size("z"), 2)
  refused("given a string", split, { "wall" }, "x", { "~1" })
  refused("given a number", expand, { 3 }, "x", 1)
  assert(#spaced(tower, "angle", 30, 5) == 12)
  near(split(mirrored(tower, "x"), "angle", { 90, "~1" })[1]:bounds().y, -4)
end

do -- Unbounded and mixed scopes.
  local lying = frame(ORIGIN, X, Z)
  local barrel = scope("cylindrical", lying, { radius = { 1.7, 2 }, angle = { 0, 180 } })
  local band = scope("cartesian", rotation(Z, 45), { x = { -0.1, 0.1 } })
  local groin = within(barrel, band, "groin")
  assert(barrel.kind == "frame" and groin.kind == "solid")
  near(groin:volume(), POLYGON / 2 * (4 - 1.7 ^ 2) * 0.2 * math.sqrt(2))
  near(total(tile(split(groin, "groin.x", { "~1", "~1" }), "angle", 20), "volume"), groin:volume())
  local ground = scope("cartesian", ORIGIN, { z = { -math.huge, 2 } })
  near(within(tower, split(ground, "z", { "~1", 0.5 })[2]):volume(), tower:volume() / 12)
  assert(within(tower, translation(4 * Z) * ground) == tower)
  refused("unbounded along", tile, barrel, "z", 1)
  refused("use within", union, { barrel, tower })
end

do -- Arches, and one window for a wall and a tower.
  local panel = box(ORIGIN, point(3, 0.5, 5))
  local arch = round_arch(panel)
  assert(arch.radius == 1.5 and arch.below == box(ORIGIN, point(3, 0.5, 3.5)))
  near(arch.head:volume(), POLYGON / 2 * 1.5 ^ 2 * 0.5)
  for _, e in ipairs({ 0, 0.4, 1.5, 4 }) do
    arch = pointed_arch(panel, e)
    near(arch.radius, 1.5 + e)
    near(arch.below:size("z"), 5 - math.sqrt(2.25 + 3 * e))
    assert(arch.opening:contains(point(1.5, 0, 5)) and wrap(arch.opening) == panel)
    near(arch.opening:volume() + arch.rest:volume(), 7.5)
    near(total(tile(arch.head, "radius", 0.5), "volume"), total(arch.head, "volume"))
  end
  refused("rises 1.5", round_arch, box(ORIGIN, point(3, 1, 1)))
  local wedge = tile(tower, "angle", 45)[1]
  near(wrap(wedge):size("x"), 8 * sin(22.5))
  assert(subtract(wedge, wrap(wedge)):is_empty())
  assert(not round_arch(wedge).rest:contains(wedge:spot(0.5, 0.5, 0.5)))
end

do -- Modules meet at bisectors and towers without gap or overlap.
  local star = { ORIGIN, point(10, 0), point(0, 10), point(-10, 0) }
  local edges = { { 1, 2 }, { 3, 1 }, { 1, 4 } }
  local tee = modules({ nodes = star, edges = edges }, { width = 2, height = 1 })
  near(total(tee.walls, "volume"), 58)
  near(union(tee.walls):volume(), 58)
  local triangle = polygon({ star[2], star[3], star[4] })
  local castle = modules(triangle, { width = 1, height = 3, radius = 2 })
  local all = flatten({ castle.walls, castle.towers })
  near(total(all, "volume"), union(all):volume())
end

do -- Seeded splits of seeded shapes fill them, and do not overlap.
  local state = 2718
  local function between(low, high)
    state = state * 48271 % 2147483647
    return low + (high - low) * state / 2147483647
  end
  local function pick(list)
    return list[math.floor(between(1, #list + 1))]
  end
  local function divide(shape, axis)
    local length = shape:size(axis)
    if length == 0 then
      return {}
    elseif between(0, 1) < 0.3 then
      return tile(shape, axis, length * between(0.3, 0.7))
    end
    return split(shape, axis, { "~" .. between(0.5, 2), length * between(0.1, 0.5), "~1" })
  end
  local plan = polygon({ ORIGIN, point(6, 1), point(5, 5), point(3, 2), point(0, 4) })
  local pierced = subtract(wall, cylinder(point(4, -1, 4), point(4, 1, 4), 2, { sides = 7 }))
  local cap = scope("spherical", ORIGIN, { radius = { 0, 2 }, angle = { 20, 250 }, sides = 9 })
  local solids = { wall, pierced, extrude(plan, vector(1, 0, 3)), tower, cap, spire }
  for round = 1, 36 do
    local axis = vector(between(-1, 1), between(-1, 1), 1)
    local hand = scaling(1, pick({ 1, -1 }), 1)
    local move = translation(axis * 20) * rotation(axis, between(0, 360)) * hand
    local whole = move * solids[round % #solids + 1]
    local pieces = apply(divide(whole, pick({ "x", "y", "z" })), function(piece)
      return divide(piece, pick({ "x", "y", "z" }))
    end)
    near(total(pieces, "volume"), whole:volume(), 1e-7)
    assert(union(pieces) == whole, "round " .. round)
    local face = move * plan
    local strips = apply(divide(face, "x"), function(strip)
      return divide(strip, "y")
    end)
    near(total(strips, "area"), plan:area())
    assert(union(collect(strips, function(strip)
      return expand(strip, "z", 0, 1)
    end)) == expand(face, "z", 0, 1))
  end
end

print("checked")
