-- A curved wall of bricks, each a hyperboloid with a hole through its waist.
--
-- The bricks stand on a sphere and are aimed at its centre. Equal ones meet in planes through the
-- centre, and those are the walls of the Voronoi cells of their places. So a brick is trimmed by
-- following lines from the centre through its cell's edge, and no two surfaces are intersected.

local columns = param("columns", 18, { min = 2, max = 24, step = 1 })
local rows = param("rows", 10, { min = 2, max = 14, step = 1 })
local radius = param("radius", 12, { min = 10, max = 30 })
local opening = param("opening", 0.45, { min = 0.1, max = 0.7 }) -- the waist, as a share of a brick
local flare = param("flare", 1.2, { min = 0.5, max = 3 }) -- widening for each metre of depth
local scatter = param("scatter", 0.12, { min = 0, max = 0.15 }) -- as a share of a brick

local SPACING = 1
local STEPS = 6 -- along each edge of a cell
local pitch = math.deg(SPACING / radius)
local waist = opening * SPACING / 2 * cos(pitch * rows / 2)

-- Where the brick in a row and a column stands. Odd rows are set over by half a brick.
local function place(row, column)
  local across = column + row % 2 / 2 - columns / 2 + scatter * (2 * math.random() - 1)
  local up = row - (rows + 1) / 2 + scatter * (2 * math.random() - 1)
  return spherical(radius, 90 + across * pitch, 90 - 0.87 * up * pitch)
end

-- The two points where the line from the centre along a unit vector meets the hyperboloid around an
-- axis. At t along it, (t sine)^2 = waist^2 + flare^2 (t cosine - radius)^2.
local function pierce(direction, axis)
  local cosine = direction:dot(axis)
  local a = (flare * cosine) ^ 2 - (1 - cosine ^ 2)
  local b = flare ^ 2 * cosine * radius
  local c = (flare * radius) ^ 2 + waist ^ 2
  local root = math.sqrt(b * b - a * c)
  return ORIGIN + direction * ((b - root) / a), ORIGIN + direction * ((b + root) / a)
end

-- A brick's waist, its trimmed edges on both faces of the wall, and the joints between them.
local function brick(centre, cell)
  local axis, corners = (centre - ORIGIN):unit(), cell.points
  local inner, outer, joints = {}, {}, {}
  for i, corner in ipairs(corners) do
    local from, along = corner - ORIGIN, corners[i % #corners + 1] - corner
    for step = 0, STEPS - 1 do
      local near, far = pierce((from + along * (step / STEPS)):unit(), axis)
      inner[#inner + 1], outer[#outer + 1] = near, far
      if step == 0 then
        joints[i] = segment(near, far)
      end
    end
  end
  draw(polygon(outer), { colour = "grey", weight = "thin" })
  draw(joints, { colour = "grey", weight = "thin" })
  draw(circle(centre, waist, axis), { colour = "blue" })
  draw(polygon(inner))
end

-- One more place all round gives the outermost bricks their neighbours.
local places, built = {}, {}
for row = 0, rows + 1 do
  for column = 0, columns + 1 do
    places[#places + 1] = place(row, column)
    built[#places] = row >= 1 and row <= rows and column >= 1 and column <= columns
  end
end

for i, cell in ipairs(voronoi(places, sphere(ORIGIN, radius))) do
  if built[i] then
    brick(places[i], cell)
  end
end
