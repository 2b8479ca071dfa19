-- Touching parts by the ten thousand: a framed block with boarded floors, and a round brick tower.
local storeys = param("storeys", 9)
for storey = 0, storeys - 1 do
  local z = 3 * storey
  for x = 0, 29.9, 0.25 do
    for y = 0, 15, 3 do
      draw(box(point(x, y, z), point(x + 0.25, y + 3, z + 0.1)))
    end
  end
  for y = 0, 18, 1.5 do
    draw(box(point(0, y - 0.1, z + 2.7), point(30, y + 0.1, z + 3)))
    for x = 0, 29.9, 0.4 do
      draw(box(point(x, y - 0.05, z + 0.1), point(x + 0.05, y + 0.05, z + 2.7)))
    end
  end
end
local brick = extrude(polygon { polar(5.5, 0), polar(6, 0), polar(6, 3), polar(5.5, 3) }, 0.15 * Z)
for course = 0, 25 * storeys do
  for i = 0, 119 do
    local place = translation(vector(42, 20, 0.15 * course)) * rotation(Z, 3 * i + 1.5 * course)
    draw(place * brick, "red")
  end
end
