-- A castle wall with brick towers and arched windows.
--
-- Walls stand on the legs of a plan, and towers on its corners. The same three rules build both:
-- one lays a bond, one sets an arch of wedges in it, and one adds battlements.

local spread = param("spread", 15, { min = 13, max = 24 }) -- from tower to tower
local bend = param("bend", 40, { min = 0, max = 60 }) -- degrees at each corner
local radius = param("radius", 3, { min = 2.5, max = 4 }) -- of the towers
local storeys = param("storeys", 3, { min = 2, max = 4, step = 1 })
local windows = param("windows", 5, { min = 3, max = 6, step = 1 }) -- round each storey
local brick = param("brick", 1, { min = 0.8, max = 2 }) -- its length

local COURSE, STOREY, WALL_HEIGHT, WALL_WIDTH = 0.45, 3.6, 6.3, 1.8

local function whole(course)
  return tile(course, "x", brick)
end

local function staggered(course)
  local shares = { "~1" }
  for _ = 2, #whole(course) do
    table.insert(shares, "~2")
  end
  table.insert(shares, "~1")
  return split(course, "x", shares)
end

local function bond(wall)
  return part(alternate(tile(wall, "z", COURSE), { whole, staggered }), "brick", "brick")
end

-- The hole for an arch in the middle of a bay, and the dressed stones that line it.
local function archway(bay, width, sill, height, ring)
  local middle = split(expand(wrap(bay), "y", 0.06, 0), "x", { "~1", width, "~1" })[2]
  local arch = round_arch(split(middle, "z", { sill, height, "~1" })[2])
  local head = split(arch.head, "radius", { "~1", ring })[2]
  local jambs = apply(split(arch.below, "x", { ring, "~1", ring }), { true, false, true })
  local stones = flatten({ tile(head, "angle", 20), tile(jambs, "z", COURSE) })
  return arch.opening, part(stones, "dressing", "stone")
end

-- The bricks are laid first and cut afterwards, so only those at an opening need a Boolean.
local function pierced(wall, holes)
  return apply(bond(wall), function(piece)
    return subtract(piece, holes)
  end)
end

-- Corbels carry a parapet out beyond the top of a wall, and merlons stand on that.
local function battlements(wall)
  local top = split(wall, "z", { "~1", COURSE })[2]
  local face = expand(split(top, "y", { 0.15, "~1" })[1], "y", 0.3, 0)
  local parapet = translation(COURSE * Z) * expand(face, "z", 0, 1.1)
  local levels = split(parapet, "z", { 0.75, "~1" })
  local corbels = alternate(tile(split(face, "y", { 0.3, "~1" })[1], "x", { 0.25, 0.3, 0.25 }), {
    false,
    "corbel",
    false,
  })
  local merlons = alternate(tile(levels[2], "x", { 0.3, 1, 0.3 }), { false, "merlon", false })
  return { corbels, part(whole(levels[1]), "parapet"), merlons }
end

local function tower()
  local top = storeys * STOREY
  local shell = scope("cylindrical", ORIGIN, { radius = { radius - 0.5, radius }, z = { 0, top } })
  local bricks, stones = {}, { battlements(shell) }
  for level, storey in ipairs(tile(shell, "z", STOREY)) do
    local holes = {}
    for i, bay in ipairs(level > 1 and tile(storey, "angle", 360 / windows) or {}) do
      local hole, lining = archway(bay, 1.4, COURSE, 2.05, 0.28)
      holes[i] = hole
      table.insert(stones, lining)
    end
    table.insert(bricks, pierced(storey, holes))
  end
  local roof = cone(point(0, 0, top), point(0, 0, top + 1.9 * radius), radius - 0.2)
  return flatten(bricks), flatten(stones), part(roof, "roof", "slate")
end

local function show(parts, colour)
  draw(parts, { colour = colour, weight = "thin", fill = true })
end

local east = point(spread / 2, 0)
local far = east + (polar(spread, bend) - ORIGIN)
local corners = { point(-far.x, far.y), point(-east.x, 0), east, far }
local made = modules(polyline(corners), { width = WALL_WIDTH, height = WALL_HEIGHT })

view("284/20")
for i, wall in ipairs(made.walls) do
  -- Each wall stops just inside its towers, so that all its bricks are plain boxes.
  local clear = math.sqrt(radius ^ 2 - (WALL_WIDTH / 2) ^ 2) - 0.1
  local ends = (wall:size("x") - spread) / (i == 2 and 2 or 1)
  local first, last = i == 1 and 0 or ends, i == 3 and 0 or ends
  local curtain = split(wall, "x", { first + clear, "~1", last + clear })[2]
  local holes = {}
  if i == 2 then
    local gate, lining = archway(curtain, 4.6, 0, 5, 0.6)
    holes = { gate }
    show(lining, "black")
  end
  show(pierced(curtain, holes), "red")
  show(flatten(battlements(curtain)), "black")
end

local bricks, stones, roof = tower()
for _, corner in ipairs(corners) do
  local place = translation(corner - ORIGIN)
  show(place * bricks, "red")
  show(place * stones, "black")
  show(place * roof, "blue")
end

report("bricks in a tower", #bricks)
