-- A glass canopy cut from a tilted torus.
--
-- The shape looks free, yet every pane is flat, and the whole panes of a ring are all alike. The
-- torus is tilted and sunk until only a cap shows, and the ground trims the panes at its edge.

local ring = param("ring", 26, { min = 20, max = 40 })
local tube = param("tube", 15, { min = 8, max = 18 })
local tilt = param("tilt", 20, { min = 12, max = 40 })
local height = param("height", 10, { min = 4, max = 14 })
local ribs = param("ribs", 18, { min = 8, max = 24, step = 1 }) -- in the whole torus
local rings = param("rings", 40, { min = 16, max = 60, step = 1 })

local PANES = 4 -- from one rib to the next
local ground = plane(ORIGIN, Z)
local sink = ring * sin(tilt) + tube - height
local place = translation(vector(0, -ring, -sink)) * rotation(X, tilt)
local around, across = 360 / (ribs * PANES), 360 / rings

-- The point at angle a round the ring and angle b round the tube, before the torus is placed.
local function corner(a, b)
  return cylindrical(ring + tube * cos(b), a, tube * sin(b))
end

-- One pane is made for each ring, and turned copies of it do the rest.
local glass, whole, kinds = {}, 0, 0
for j = 0, rings - 1 do
  local b, before = j * across, whole
  local pane = polygon({
    corner(90, b),
    corner(90 + around, b),
    corner(90 + around, b + across),
    corner(90, b + across),
  })
  for i = 1, ribs * PANES do
    local placed = place * rotation(Z, i * around) * pane
    for _, piece in ipairs(placed:clip(ground)) do
      table.insert(glass, piece)
      if piece == placed then
        whole = whole + 1
      end
    end
  end
  if whole > before then
    kinds = kinds + 1
  end
end

-- A rib is a hoop of steel that stands just proud of the glass. All are cut from the same hoop.
local blade = polygon({
  point(tube - 0.3, -0.15, 0),
  point(tube + 0.45, -0.15, 0),
  point(tube + 0.45, 0.15, 0),
  point(tube - 0.3, 0.15, 0),
})
local hoop = translation(ring * X) * revolve(blade, Y, { sides = 72 })
local steel = {}
for i = 1, ribs do
  local _, above = slice(place * rotation(Z, 90 + 360 * i / ribs) * hoop, ground)
  if not above:is_empty() then
    table.insert(steel, above)
  end
end

view("305/24")
draw(glass, { colour = "sky", weight = "thin", fill = true })
draw(steel, { colour = "blue", weight = "thin", fill = true })

report("whole panes", whole)
report("kinds of whole pane", kinds)
report("trimmed panes", #glass - whole)
