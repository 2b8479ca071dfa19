-- A square field of columns, each a solid of its own.
local count = param("count", 50)
for i = 1, count do
  for j = 1, count do
    draw(cylinder(point(i, j, 0), point(i, j, 2), 0.35, { sides = 32 }))
  end
end
