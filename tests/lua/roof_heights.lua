-- Seeded roofscapes against a height field that is worked out from the options alone.

math.randomseed(10)

local function pick(...)
  return (select(math.random(select("#", ...)), ...))
end

--- The roof's height at a distance in from a side's wall.
local function section_height(options, inset)
  local height = options.eave
  for _, part in ipairs(options.profile) do
    local run = math.min(inset, part.run or inset)
    height, inset = height + run * tan(part.slope), inset - run
  end
  return height
end

--- A wing, and its sides as plain tables. On a grid, many faces are flush.
local function random_wing(on_grid, turn)
  local jitter = on_grid and 0 or 1
  local p = turn * point(math.random(-4, 4) + jitter * math.random(), math.random(-4, 4))
  local along = turn * rotation(Z, 90 * math.random(4) + 90 * jitter * math.random()) * X
  local q, across = p + along * math.random(6, 12), Z:cross(along)
  local options = {
    width = pick(2, 4, 6),
    eave = pick(3, 3, 4, 5),
    overhang = pick(0, 0.5, 0.5),
    ends = pick("gable", "hip"),
    profile = pick(
      { { slope = 45 } },
      { { slope = 45 } },
      { { slope = 30 + 20 * jitter * math.random() } },
      { { slope = 65, run = 0.75 }, { slope = pick(0, 20) } },
      { { slope = 20, run = 0.75 }, { slope = 55 } }
    ),
  }
  local roofed, half = options.ends == "hip", across * options.width / 2
  return wing(p, q, options),
    {
      { at = p + half, out = across, roofed = true, options = options },
      { at = p - half, out = -across, roofed = true, options = options },
      { at = p, out = -along, roofed = roofed, options = options },
      { at = q, out = along, roofed = roofed, options = options },
    }
end

local function field(models, p, outer)
  local top = 0
  for _, sides in ipairs(models) do
    local height = math.huge
    for _, side in ipairs(sides) do
      local inset = (side.at - p):dot(side.out)
      if inset < (outer and -side.options.overhang or 0) then
        height = 0
      elseif side.roofed then
        height = math.min(height, section_height(side.options, inset))
      end
    end
    top = math.max(top, height)
  end
  return top
end

local function covers(loops, x, y)
  local inside = false
  for _, loop in ipairs(loops) do
    for i, a in ipairs(loop) do
      local b = loop[i % #loop + 1]
      if (a.y > y) ~= (b.y > y) and x < a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y) then
        inside = not inside
      end
    end
  end
  return inside
end

local function plain_face(face)
  local loops = { face.outline, table.unpack(face.holes) }
  for i, loop in ipairs(loops) do
    loops[i] = collect(loop.points, function(p)
      return { x = p.x, y = p.y }
    end)
  end
  return { loops = loops, corner = face.outline.points[1], normal = face.normal }
end

local function check(scape, faces, models, p)
  local inner, outer, solid_top, on_top = field(models, p, false), field(models, p, true), 0, 0
  for _, hit in ipairs(crossings(line(p, Z), scape.mass)) do
    solid_top = math.max(solid_top, hit.z)
  end
  assert(math.abs(solid_top - inner) < 1e-7, "the mass is wrong at " .. p)
  assert(math.abs((scape:height_at(p) or 0) - outer) < 1e-7, "height_at is wrong at " .. p)
  for _, face in ipairs(faces) do
    if covers(face.loops, p.x, p.y) then
      local z = (face.corner - p):dot(face.normal) / face.normal.z
      assert(z < outer + 1e-7 and z > inner - 1e-7, "a roof is too high or indoors at " .. p)
      on_top = on_top + (z > outer - 1e-7 and 1 or 0)
    end
  end
  assert(on_top == (outer > 0 and 1 or 0), on_top .. " roofs are on top at " .. p)
end

for round = 1, param("rounds", 30) do
  local turn, wings, models = rotation(Z, pick(0, 30)), {}, {}
  for i = 1, math.random(2, 5) do
    wings[i], models[i] = random_wing(round % 3 > 0, turn)
    if i > 1 and math.random(3) == 1 then
      local direction = models[i][4].out
      wings[i] = wings[i]:trimmed(wings[1], direction)
      for _, side in ipairs(models[1]) do
        models[i][#models[i] + 1] = side.out:dot(direction) > 1e-9 and side or nil
      end
    end
  end
  local scape = roofscape(wings)
  local faces = collect(scape.roofs, plain_face)
  for _ = 1, 40 do
    check(scape, faces, models, point(16 * math.random() - 8, 16 * math.random() - 8))
  end
end

print("checked")
