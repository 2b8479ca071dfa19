-- A wall with rows of arched openings. The usual ten by ten leave a volume of 382.371097.
local columns = param("columns", 10)
local rounds = param("rounds", 1)

local function arcade(thickness)
  local openings = {}
  for i = 0, columns - 1 do
    for j = 0, 9 do
      local x, z = 2.5 + 4 * i, 2 + 3 * j
      openings[#openings + 1] = box(point(x - 1, -1, z - 1), point(x + 1, 2, z))
      openings[#openings + 1] = cylinder(point(x, -1, z), point(x, 2, z), 1, { sides = 32 })
    end
  end
  return subtract(box(ORIGIN, point(1 + 4 * columns, thickness, 32)), openings)
end

-- Each further round has another thickness, so that it is not remembered.
for round = rounds - 1, 0, -1 do
  print(("%.6f"):format(arcade(0.4 + round / 100):volume()))
end
