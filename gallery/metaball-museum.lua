-- A museum of three round halls under one roof, whose outline flows between them.
--
-- The two recordings beside this file differ in the three radii and the threshold, so
--     monge explore metaball-museum.lua -o sheet.png
-- draws sixteen designs.

local great = param("great", 11, { min = 6, max = 14 })
local east = param("east", 8.5, { min = 4, max = 11 })
local north = param("north", 7, { min = 4, max = 10 })
local threshold = param("threshold", 1, { min = 0.7, max = 1.8 }) -- higher draws the roof in

local HEIGHT, FASCIA = 6, 0.8
local MULLIONS = 2 -- metres apart
local halls = {
  circle(point(-14, -4), great),
  circle(point(13, -7), east),
  circle(point(4, 16), north),
}
local field = metaballs(halls)

-- The outlines at a level of the field. A higher level lies further in.
local function outlines(level)
  return contours(field, threshold * level, point(-42, -36), point(42, 42), 56)
end

-- A contour is a polygon. As a curve at roof level, it gives the slab a smooth edge.
local function eaves(outline)
  return translation(Z * HEIGHT) * spline(outline:divide_by_length(48), { closed = true })
end

-- A glass wall stands back under the eaves.
local area = 0
for _, wall in ipairs(outlines(1.15)) do
  area = area + wall:area() * wall.normal.z -- a courtyard runs clockwise, and is taken off
  draw(wall, "grey")
  for _, foot in ipairs(wall:divide_by_length(math.ceil(wall:length() / MULLIONS))) do
    draw(segment(foot, foot + Z * HEIGHT), "sky thin")
  end
end

-- The slab, with an opening over any courtyard.
local roofs, courts = filter(outlines(1), function(edge)
  return edge.normal.z > 0
end)
for _, edge in ipairs(roofs) do
  draw(extrude(region(eaves(edge), collect(courts, eaves)), Z * FASCIA))
end

-- Each hall has a shallow lantern, stepped in rings.
for _, hall in ipairs(halls) do
  local radius = hall.radius / math.sqrt(threshold)
  for step = 1, 3 do
    local foot = hall.centre + Z * (HEIGHT + FASCIA * step)
    draw(cylinder(foot, foot + Z * FASCIA, radius * (0.85 - 0.2 * step)), "blue")
  end
end

report("roofs", #roofs)
report("area", math.floor(area + 0.5))
view("-80/38")
