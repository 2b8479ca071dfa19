-- A coffered cross vault, seen from below.
--
-- Two barrels cross at right angles. One arm is split into ribs, bars and coffers while it is still
-- a whole scope, and only then trimmed at the diagonals. Four turns of that arm make the vault.

local radius = param("radius", 1.7, { min = 1.2, max = 2.4 }) -- of the inner face
local length = param("length", 6, { min = 5.6, max = 10 }) -- of each barrel
local bay = param("bay", 0.7, { min = 0.4, max = 1.2 }) -- the most between two ribs
local coffers = param("coffers", 7, { min = 3, max = 11, step = 1 }) -- over the arch
local height = param("height", 0.8, { min = 0.6, max = 4 }) -- of the piers

local THICKNESS, RIB, BAR, SUNK, GROIN = 0.3, 0.1, 5, 0.16, 0.11
local outer, reach = radius + THICKNESS, length / 2

local barrel = scope("cylindrical", frame(ORIGIN, Y, Z), {
  radius = { radius, outer },
  angle = { 0, 180 },
  z = { -RIB / 2, reach },
  sides = 72,
})

-- In this frame, x and y are the distances from the two diagonal planes.
local function between_groins(x, y)
  return scope("cartesian", rotation(Z, -45), { x = x, y = y })
end

local function trimmed(pieces, name)
  local web = between_groins({ GROIN, math.huge }, { GROIN, math.huge })
  return apply(pieces, function(piece)
    local kept = within(piece, web)
    return kept:is_empty() and {} or part(kept, name, "stone")
  end)
end

local function sunk(panel)
  return split(panel, "radius", { SUNK, "~1" })[2]
end

local ribs, bays = spaced(barrel, "z", bay + RIB, RIB)
local bars, panels = spaced(bays, "angle", (180 - BAR) / coffers, BAR)

-- A groin's blocks take angle and radius from the barrel, and width from a diagonal plane.
local proud = expand(barrel, "radius", 0.08, 0)
local groins = {
  tile(within(proud, between_groins({ 0, math.huge }, { 0, GROIN })), "angle", 15),
  tile(within(proud, between_groins({ 0, GROIN }, { GROIN, math.huge })), "angle", 15),
}

-- The pier at one corner is a square plan, moulded by growing and shrinking its courses.
local shaft = box(point(radius, radius, -height), point(reach, reach, 0))
local function moulded(by)
  return function(course)
    return part(expand(expand(course, "x", by), "y", by), "pier", "stone")
  end
end
local courses = split(shaft, "z", { 0.2, "~1", 0.08, 0.12 })
local pier = apply(courses, { moulded(0.08), moulded(0), moulded(0.06), moulded(0.14) })

local framing = trimmed(flatten({ ribs, bars }), "rib")
local infill = trimmed(apply(panels, sunk), "coffer")
local blocks = apply(flatten(groins), function(block)
  return part(block, "groin block", "stone")
end)

view("290/-58")
for angle = 0, 270, 90 do
  local turn = rotation(Z, angle)
  draw(turn * flatten({ framing, pier }), { colour = "black", weight = "thin", fill = true })
  draw(turn * infill, { colour = "blue", weight = "thin", fill = true })
  draw(turn * blocks, { colour = "orange", weight = "thin", fill = true })
end

report("coffers", 4 * #infill)
report("groin blocks", 4 * #blocks)
