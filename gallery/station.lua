-- A railway station under a canopy of steel trees.
--
-- A tree has four arched ribs, and a folded roof of eight barred panes that struts carry from the
-- ribs. One rib and one pane are modelled. Mirrors, turns and a grid of copies make all the rest.

local trees = param("trees", 4, { min = 1, max = 8, step = 1 }) -- along each platform
local platforms = param("platforms", 2, { min = 1, max = 4, step = 1 })
local radius = param("radius", 20, { min = 14, max = 26 }) -- of the ribs
local trunk = param("trunk", 8, { min = 3, max = 14 })
local fold = param("fold", 6, { min = 1, max = 10 }) -- how far the ridges rise
local bars = param("bars", 10, { min = 2, max = 14, step = 1 })

local STRUTS, PLATFORM = 6, 1.1

-- A rib's centre line leaves the trunk 22.5 degrees from upright, and ends level.
local centre = point(radius * cos(22.5), -radius * sin(22.5))
local spine = frame(point(0, 0, trunk), X + Y, Z) * arc(centre, radius, 157.5, 90)
local tip = spine.to
local bay = 2 * tip.x

local section = polygon({ point(0, 0.35, 0.4), point(0, -0.35, 0.4), point(0, 0, -0.7) })
local rib = sweep(spine:steady_frame(0) * section, spine, { scale = 0.5 })

local hub, peak = point(0, 0, tip.z), point(tip.x, 0, tip.z + fold)
local valley, ridge = segment(hub, tip), segment(hub, peak)

local function rod(p, q, size)
  return cylinder(p, q, size, { sides = 4 })
end

local steel = { rib, rod(hub, tip, 0.2), rod(hub, peak, 0.2) }
for i = 1, STRUTS do
  local p = spine:at(i / (STRUTS + 2))
  table.insert(steel, rod(p, valley:at(i / (STRUTS + 1)), 0.1))
end

local pane = {}
for i = 1, bars do
  table.insert(pane, segment(valley:at(i / bars), ridge:at(i / bars)))
end
local mirror = reflection(plane(ORIGIN, Y))
local glazing = flatten({ pane, mirror * pane })
local edges = { rod(tip, peak, 0.2), mirror * rod(tip, peak, 0.2) }

local quarter = union(steel, edges)
local stem = frustum(point(0, 0, PLATFORM), point(0, 0, trunk + 1), 1, 0.7, { sides = 8 })

view("300/16")
for j = 0, platforms - 1 do
  for i = 0, trees - 1 do
    local foot = translation(bay * vector(i, j))
    draw(foot * stem, { colour = "blue", weight = "thin", fill = true })
    for angle = 0, 270, 90 do
      local place = foot * rotation(Z, angle)
      draw(place * quarter, { colour = "blue", weight = "thin", fill = true })
      draw(place * glazing, { colour = "sky", weight = "thin" })
    end
  end

  -- A platform, with a track on each side.
  local west, east, y = -0.6 * bay, (trees - 0.4) * bay, j * bay
  local slab = box(point(west, y - bay / 4, 0), point(east, y + bay / 4, PLATFORM))
  draw(slab, { colour = "grey", weight = "thin", fill = true })
  for _, out in ipairs({ 1, 2.435 }) do
    for side = -1, 1, 2 do
      local rail = y + side * (bay / 4 + out)
      draw(segment(point(west - 5, rail), point(east + 5, rail)), "thin")
    end
  end
end

report("roof area", trees * platforms * bay ^ 2)
report("glazing bars", 8 * bars * trees * platforms)
