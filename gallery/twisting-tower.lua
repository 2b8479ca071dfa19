-- A twisting tower, clad in panels from few moulds.
--
-- Each floor's edge is an oval of four tangent arcs, scaled to follow an upright arc. Two screens
-- of panels hang on it. The slots between them turn as they rise, so the tower seems to twist
-- though its floors do not. Panels are stepped off in equal chords, and those whose heads agree
-- within 10 mm share a mould.

local storeys = param("storeys", 68, { min = 10, max = 80, step = 1 })
local twist = param("twist", 30, { min = -90, max = 90 }) -- of the slots, from ground to roof
local crown = param("crown", 0.62, { min = 0.5, max = 0.95 }) -- the roof, against the widest floor
local slot = param("slot", 24, { min = 6, max = 40 }) -- in degrees
local chord = param("chord", 3, { min = 2, max = 6 })

local STOREY, JOINT = 3.6, 0.01
local height = storeys * STOREY

-- The arcs of the oval are tangent because each joint is in line with both their centres.
local END, OFFSET = 19, 14
local side = END + OFFSET / cos(60)
local half = join({
  arc(point(OFFSET, 0), END, -60, 60),
  arc(point(0, -OFFSET * tan(60)), side, 60, 120),
})
local oval = join({ half, rotation(Z, 180) * half })

-- The outline in elevation is an arc that is widest a third of the way up.
local function size_at(z)
  local inset, rise = (1 - crown) * (OFFSET + END), 2 * height / 3
  local radius = (inset ^ 2 + rise ^ 2) / (2 * inset)
  return 1 - (radius - math.sqrt(radius ^ 2 - (z - height / 3) ^ 2)) / (OFFSET + END)
end

local function level(storey)
  local z = storey * STOREY
  return translation(z * Z) * scaling(size_at(z), size_at(z), 1)
end

-- The far screen's edge on one floor. The near one is its twin, given a half turn.
local function screen_edge(storey)
  local function at(angle)
    return crossings(ray(ORIGIN, polar(1, angle)), oval)[1]
  end
  local turn = 60 + twist * (storey / storeys - 0.5)
  local start = at(turn + slot / 2)
  local twice = join({ oval, oval })
  local from, to = oval:domain()
  local first = oval:closest_parameter(start)
  local last = oval:closest_parameter(at(turn + 180 - slot / 2))
  if last < first then
    last = last + to - from
  end
  return level(storey) * twice:trim(first, last)
end

local moulds = {}
local function find_mould(width)
  for _, known in ipairs(moulds) do
    if math.abs(width - known) <= JOINT then
      return
    end
  end
  table.insert(moulds, width)
end

local panels, closers = {}, {}
local below = screen_edge(0)
for storey = 1, storeys do
  local above, edge = screen_edge(storey), level(storey) * oval
  local sills, heads = below:divide_by_chord(chord), {}
  for i, sill in ipairs(sills) do
    local _, head = closest(sill, edge)
    heads[i] = head
  end
  -- The panels at both ends are cut to follow the slots.
  local n = #sills
  if distance(sills[n], below.to) < chord / 2 then
    n = n - 1
  end
  table.insert(closers, polygon({ below.from, sills[2], heads[2], above.from }))
  table.insert(closers, polygon({ sills[n], below.to, above.to, heads[n] }))
  for i = 2, n - 1 do
    table.insert(panels, polygon({ sills[i], sills[i + 1], heads[i + 1], heads[i] }))
    find_mould(distance(heads[i], heads[i + 1]))
  end
  below = above
end

-- A thin shell backs each screen. The body stands inside them, and shows in the slots.
local outline, floors, rows = polygon((scaling(0.9) * oval):divide_by_length(48)), {}, {}
for storey = 0, storeys do
  table.insert(floors, level(storey) * outline)
  table.insert(rows, scaling(0.98, 0.98, 1) * screen_edge(storey):divide_by_length(20))
end
local shell = thicken(rows, 0.3, { smooth = true })

view("245/10")
draw(loft(floors), { colour = "orange", weight = "thin", fill = true })
for _, turn in ipairs({ WORLD, rotation(Z, 180) }) do
  draw(turn * shell, { colour = "sky", weight = "thin", fill = true })
  draw(turn * { panels, closers }, { colour = "blue", weight = "thin" })
end

report("panels", 2 * #panels)
report("moulds", #moulds)
report("cut panels", 2 * #closers)
