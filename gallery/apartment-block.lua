-- A timber apartment block.
--
-- Nine storeys follow a zigzag street. Each rule cuts one shape and hands the pieces on, from wings
-- to flats, walls and studs. One storey is built, and then stacked. With `cutaway`, the block is
-- finished at one end and still going up at the other. Write it to a .csv for the schedule.

local storeys = param("storeys", 9, { min = 2, max = 12, step = 1 })
local depth = param("depth", 15, { min = 13, max = 17, step = 0.5 })
local least_area = param("least_area", 50, { min = 45, max = 90, step = 5 }) -- of a flat
local stud_spacing = param("stud_spacing", 1, { min = 0.6, max = 1.2, step = 0.1 })
local cutaway = param("cutaway", true)

local STOREY, CORRIDOR, CORE, SIDE = 3.5, 2, 6, 30
local BEAM, DECK, PLANK, TIMBER, BOARD = 0.36, 0.06, 1.2, 0.08, 0.04
local GOING, RISE = 0.3, 0.15
local FLOOR, PARTY, BEND = BEAM + DECK, 0.2, SIDE * cos(30) -- the street bends at every BEND of x

local DOOR = { width = 1, sill = 0, height = 2.1 }
local WINDOW = { width = 1.6, sill = 0.8, height = 1.7 }
local GLAZED_DOOR = { width = 2.4, sill = 0, height = 2.5 }

--- The same shape, with its x and y exchanged, so that a cross wall suits the rules for walls.
local function turned(shape)
  local f = shape.frame
  return shape:with_frame(frame(f.origin, f.y_axis, f.x_axis, f.z_axis))
end

local function middle(shape, axis, size)
  return split(shape, axis, { "~1", size, "~1" })[2]
end

-- Walls and their openings.

local function studwork(panel)
  local layers = split(panel, "z", { TIMBER, "~1", TIMBER })
  return {
    part({ layers[1], layers[3] }, "plate", "spruce"),
    part(spaced(layers[2], "x", stud_spacing, TIMBER), "stud", "spruce"),
  }
end

--- Two posts and two plates round a pair of crossed boards.
local function braced_bay(bay)
  local across = split(bay, "x", { 0.16, "~1", 0.16 })
  local up = split(across[2], "z", { TIMBER, "~1", TIMBER })
  local braces = apply(tile(up[2], "y", bay:size("y") / 2), function(leaf, i)
    local p, q = leaf:spot(0, 0, i - 1), leaf:spot(1, 0, 2 - i)
    local board = box(point(0, 0, -0.09), point(distance(p, q), leaf:size("y"), 0.09))
    return intersect(frame(p, q - p, leaf.frame.y_axis) * board, leaf)
  end)
  return {
    part({ across[1], across[3] }, "post", "glulam"),
    part({ up[1], up[3] }, "plate", "spruce"),
    part(braces, "brace", "glulam"),
  }
end

local function window(hole)
  local sashes = tile(middle(hole, "y", 0.06), "x", 0.8)
  return apply(sashes, function(sash)
    local light = expand(expand(sash, "x", -0.06), "z", -0.06)
    return {
      part(subtract(sash, light), "sash", "oak"),
      part(middle(light, "y", 0.02), "pane", "glass"),
    }
  end)
end

local function balcony(bay)
  local width = bay:size("x") + 0.5
  local place = frame(bay:spot(0.5, 0, 0), bay.frame.x_axis, -bay.frame.y_axis, Z)
  local function guard(from, to)
    return box(point(-width / 2, BOARD, from), point(width / 2, 1.5, to))
  end
  local inside = expand(expand(guard(-1, 2), "x", -0.05), "y", 1, -0.05)
  return place * {
    part(guard(-0.18, 0), "balcony", "larch"),
    part(subtract(guard(0, 1.05), inside), "balustrade", "steel"),
  }
end

--- A stud wall with an opening in its middle. It returns the parts, and then the hole.
local function pierced(wall, opening)
  local across = split(wall, "x", { "~1", opening.width, "~1" })
  local up = split(across[2], "z", { opening.sill, opening.height, 0.2, "~1" })
  local parts = {
    studwork(across[1]),
    studwork(across[3]),
    part(up[3], "lintel", "glulam"),
    studwork(up[4]),
    opening.sill > 0 and studwork(up[1]) or {},
    opening == DOOR and part(middle(up[2], "y", 0.05), "door", "oak") or window(up[2]),
    opening == GLAZED_DOOR and balcony(across[2]) or {},
  }
  return parts, up[2]
end

local function wall_with_door(wall)
  return wall:size("x") > DOOR.width + 1 and pierced(wall, DOOR) or studwork(wall)
end

--- In the crook of a bend, a balcony would run into its neighbour.
local function has_room_for_balcony(bay)
  local tip = bay:spot(0.5, 0, 0) - 1.5 * bay.frame.y_axis
  return bay:size("x") > 3 and math.abs((tip.x + BEND / 2) % BEND - BEND / 2) > 1.4
end

--- The living room's bays, then the bedroom's. The cladding hangs down over the floor's edge.
local function facade(wall)
  local layers = split(wall, "y", { BOARD, "~1" })
  local holes = {}
  local bays = tile(split(layers[2], "x", { "~1", "~1" }), "x", 4)
  local framing = apply(bays, function(bay, i)
    local parts, hole = pierced(bay, i == 1 and has_room_for_balcony(bay) and GLAZED_DOOR or WINDOW)
    holes[i] = expand(hole, "y", 1)
    return parts
  end)
  local sheet = union(layers[1], translation(-FLOOR * Z) * layers[1])
  return { framing, part(subtract(sheet, holes), "cladding", "larch") }
end

-- Flats. In each, y runs from the facade to the corridor.

local function flat(space)
  local layers = split(space, "y", { 0.24, "~1", 0.12 })
  -- The partition stands behind the middle of the facade, wherever a mitre has moved that.
  local reach = (layers[1]:spot(0.5, 0, 0) - layers[2]:spot(0, 0, 0)):dot(space.frame.x_axis)
  local rooms = split(layers[2], "x", { reach - 0.05, 0.1, "~1" })
  local entrance = split(layers[3], "x", { "~1", "~1" })
  return {
    facade(layers[1]),
    wall_with_door(entrance[1]),
    studwork(entrance[2]),
    wall_with_door(turned(rooms[2])),
    wall_with_door(split(rooms[3], "y", { "~1", 0.1, 2 })[2]), -- between bedroom and bathroom
  }
end

local function mirrored_flat(space)
  return flat(mirrored(space, "x"))
end

local function party_wall(wall)
  return apply(tile(turned(wall), "x", 3.2), braced_bay)
end

local flat_count = 0

--- As many flats of equal area as keep the least. Those at a mitre are longer, to make up for it.
local function row(space)
  local deep, high = space:size("y"), space:size("z")
  local area = space:volume() / high
  local count = math.max(1, math.floor((area + PARTY * deep) / (least_area + PARTY * deep)))
  local lead = distance(space:spot(0, 0.5, 0), middle(space, "y", 0):spot(0, 0, 0))
  local length = (area / deep - PARTY * (count - 1)) / count
  local sizes, rules = {}, {}
  for i = 1, count do
    sizes[2 * i - 1] = i == count and "~1" or length + (i == 1 and lead or 0)
    rules[2 * i - 1] = i % 2 == 1 and flat or mirrored_flat
    if i < count then
      sizes[2 * i], rules[2 * i] = PARTY, party_wall
    end
  end
  flat_count = flat_count + count
  return apply(split(space, "x", sizes), rules)
end

-- Floors.

local function beams(zone)
  local across = split(zone, "y", { BOARD, 0.2, "~1", 0.2, CORRIDOR, 0.2, "~1", 0.2, BOARD })
  return {
    part({ across[2], across[4], across[6], across[8] }, "girder", "glulam"),
    part(spaced({ across[3], across[7] }, "x", 1.6, 0.14), "beam", "glulam"),
  }
end

--- Whole sizes from the start, and then whatever is left.
local function laid(shape, axis, first, size)
  local sizes = { first }
  for _ = 1, math.ceil((shape:size(axis) - first) / size - 1e-6) - 1 do
    table.insert(sizes, size)
  end
  table.insert(sizes, "~1")
  return split(shape, axis, sizes)
end

local function deck(zone)
  local inside = split(zone, "y", { BOARD, "~1", BOARD })[2]
  return apply(laid(inside, "y", PLANK, PLANK), function(course, i)
    return part(laid(course, "x", i % 2 == 1 and 4.8 or 2.4, 4.8), "plank", "pine")
  end)
end

local function floor(zone)
  return apply(split(zone, "z", { BEAM, "~1" }), { beams, deck })
end

--- `joints` is the space that the walls between wings take up.
local function wing_storey(space, joints)
  local layers = split(space, "z", { FLOOR, "~1" })
  local rows = split(subtract(layers[2], joints), "y", { "~1", CORRIDOR, "~1" })
  return { floor(layers[1]), row(rows[1]), row(mirrored(rows[3], "y")) }
end

-- Cores. In each, x runs from the gable to the wing.

--- Steps on a sloping waist, climbing along x from the foot's origin.
local function flight(foot, width, steps, rise)
  local corners = { point(steps * GOING, 0, steps * rise - 0.2), point(0, 0, -0.2) }
  for i = 1, steps do
    table.insert(corners, point((i - 1) * GOING, 0, i * rise))
    table.insert(corners, point(i * GOING, 0, i * rise))
  end
  return part(foot * extrude(polygon(corners), width * Y), "flight", "concrete")
end

--- Two flights and a half landing. The well's floor level is the top of the storey's deck.
local function stair(well)
  local steps = math.ceil(STOREY / 2 / RISE)
  local rise, run, width = STOREY / 2 / steps, steps * GOING, well:size("y") / 2 - 0.1
  local place = frame(well:spot(0, 0, 0), well.frame.x_axis, well.frame.y_axis, Z)
  local turn = translation(vector(run, well:size("y"), STOREY / 2)) * rotation(Z, 180)
  local corner = point(well:size("x"), well:size("y"), STOREY / 2)
  local landing = box(point(run, 0, STOREY / 2 - 0.2), corner)
  return {
    flight(place, width, steps, rise),
    part(place * landing, "landing", "concrete"),
    flight(place * turn, width, steps, rise),
  }
end

local function core(space)
  local layers = split(space, "z", { FLOOR, "~1" })
  local inside = expand(expand(space, "x", -0.25), "y", -0.25)
  local well = split(split(inside, "y", { 5.2, "~1" })[1], "x", { 3.4, "~1" })[1]
  local lift = split(split(inside, "y", { "~1", 2.4 })[2], "x", { 2.4, "~1" })[1]
  local headroom = split(layers[2], "z", { 2.4, "~1" })[1]
  local passage = middle(headroom, "y", CORRIDOR)
  local across = split(space, "x", { "~1", 0.25 })
  local lights = {
    middle(split(middle(layers[2], "z", 2), "y", { 0.25, "~1" })[1], "x", 3.6),
    middle(split(headroom, "x", { 0.25, "~1" })[1], "y", 3.2), -- on the ground, the way in
  }
  local car = expand(expand(lift, "x", 0, -0.2), "y", -0.2, 0) -- the outer walls close two sides
  local lift_door = intersect(headroom, split(middle(lift, "x", 1), "y", { 0.2, "~1" })[1])
  return {
    part(subtract(across[1], inside, lights), "core wall", "concrete"),
    part(subtract(across[2], passage), "shear wall", "concrete"),
    part(subtract(lift, car, lift_door), "lift shaft", "concrete"),
    part(subtract(intersect(layers[1], inside), well, lift), "slab", "concrete"),
    window(lights[1]),
    window(turned(lights[2])),
    stair(translation(FLOOR * Z) * mirrored(turned(well), "x")),
  }
end

-- The roof: one more floor, planted, inside a parapet.

local function roof(space, has_gable)
  local low = split(space, "z", { FLOOR + 0.7, "~1" })[1]
  local ends = has_gable and split(low, "x", { 0.24, "~1" }) or { nil, low }
  local across = split(ends[2], "y", { 0.24, "~1", 0.24 })
  local layers = split(across[2], "z", { FLOOR, 0.15, "~1" })
  return {
    part({ across[1], across[3], ends[1] }, "parapet", "larch"),
    floor(layers[1]),
    part(layers[2], "planting", "sedum"),
  }
end

-- The wings. Each has the parts of one storey, and those of its roof.

local street, joints = {}, {}
for i = 0, 4 do
  street[i + 1] = point(i * BEND, i % 2 * SIDE * sin(30))
end
for i = 2, #street - 1 do
  local p, span = street[i], depth / cos(30)
  joints[i] = box(p + vector(-PARTY / 2, -span, FLOOR), p + vector(PARTY / 2, 0, STOREY))
end

local wings = {}
local strips = mitred_offset(polyline(street), -depth)
for i, strip in ipairs(strips) do
  local space = mirrored(extrude(strip, STOREY * Z), "y")
  local from_gable = i == 1 and space or i == #strips and mirrored(space, "x")
  local parts, top = {}, roof(from_gable or space, from_gable)
  if from_gable then
    local pieces = split(from_gable, "x", { CORE, "~1" })
    parts, space = core(pieces[1]), pieces[2]
  end
  local cutters = expand({ joints[i] or joints[i + 1], joints[i + 1] or joints[i] }, "y", 1)
  table.insert(parts, wing_storey(space, cutters))
  if joints[i + 1] then
    local halves = split(joints[i + 1], "y", { "~1", CORRIDOR / cos(30), "~1" })
    table.insert(parts, apply(halves, { party_wall, false, party_wall }))
  end
  wings[i] = { storey = apply(parts, true), roof = apply(top, true) }
end

-- Stacking. The cutaway shows work in progress, measured in storeys: each wing has got so far, and
-- each trade follows the floor beams by so much.

local PROGRESS = { math.huge, storeys + 0.3, storeys * 3 // 4 + 0.7, storeys * 5 // 9 + 0.3 }
local WALLS, FINISHES = 0.6, 2.8
local FOLLOWS = { girder = 0, beam = 0, slab = 0, ["core wall"] = FINISHES }
for _, name in ipairs({ "cladding", "sash", "pane", "door", "balcony", "balustrade" }) do
  FOLLOWS[name] = FINISHES
end

--- Planks are laid from west to east, so a floor that is under way is half covered.
local function follows(piece)
  if piece.name == "plank" then
    return 0.1 + 0.5 * (piece:spot(0.5, 0.5, 0).x % BEND) / BEND
  end
  return FOLLOWS[piece.name] or WALLS
end

local STYLES = {
  spruce = "orange thin",
  glulam = "red thin",
  pine = "black thin",
  larch = "black thin",
  oak = "orange thin",
  glass = "sky thin",
  sedum = "green thin",
  steel = "grey thin",
  concrete = "black thin",
}

local part_count = 0
local function stack(pieces, first, last, progress)
  for _, piece in ipairs(pieces) do
    local is_stair = piece.name == "flight" or piece.name == "landing"
    local reached = cutaway and progress - follows(piece) or last
    for level = first, math.min(reached, is_stair and last - 1 or last) do
      draw(translation(level * STOREY * Z) * piece, STYLES[piece.material])
      part_count = part_count + 1
    end
  end
end

for i, built in ipairs(wings) do
  stack(built.storey, 0, storeys - 1, PROGRESS[i])
  stack(built.roof, storeys, storeys, PROGRESS[i])
end

view("305/28 shaded")
print(("%d flats, %d parts"):format(flat_count * storeys, part_count))
