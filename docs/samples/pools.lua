-- Three pools that flow together as they grow.
local g = graph()
g:input("west", 2, { min = 0.5, max = 4 })
g:input("east", 1.5, { min = 0.5, max = 4 })
g:input("north", 1, { min = 0.5, max = 4 })
g:input("level", 1, { min = 0, max = 3 })

g:node("balls", { "west", "east", "north" }, function(west, east, north)
  return { circle(point(-3, 0), west), circle(point(3, 0), east), circle(point(1, 4), north) }
end)
g:node("outlines", { "balls", "level" }, function(balls, level)
  assert(level > 0, "at level 0 the water has no edge")
  return contours(metaballs(balls), level, point(-12, -12), point(12, 12), 90)
end)
g:node("areas", { "outlines" }, function(outline)
  return outline:area()
end, { replicate = "paired" })
g:node("schedule", { "areas" }, function(areas)
  local total = 0
  for _, area in ipairs(areas) do
    total = total + area
  end
  report("pools", #areas)
  return report("area", total)
end)

g:show("balls", "grey dashed")
g:show("outlines", "blue fill")
