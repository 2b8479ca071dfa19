-- Surfaces, clipping and Voronoi cells against closed forms and identities.

local function near(a, b, margin)
  local gap = type(a) == "number" and math.abs(a - b) or (a - b):length()
  if gap > (margin or 1e-8) then
    error(tostring(a) .. " is not " .. tostring(b), 2)
  end
end

local function refuses(words, f, ...)
  local ran, message = pcall(f, ...)
  assert(not ran and message:find(words, 1, true), words .. ": " .. tostring(message))
end

local function ring_at(u, v)
  return cylindrical(3 + cos(360 * v), 360 * u, sin(360 * v))
end

-- A torus, exact and fitted.
local ring, fitted, ball = torus_surface(circle(ORIGIN, 3), 1), surface(ring_at), sphere(ORIGIN, 2)
do -- A plane that touches a saddle cuts it in two straight lines, which cross.
  local saddle = bezier_surface({
    { point(-2, -2, 4), point(-2, 2, -4) },
    { point(2, -2, -4), point(2, 2, 4) },
  })
  local cuts = saddle:section(plane(point(0.1, 0.2, 0.02), vector(-0.2, -0.1, 1)))
  near(cuts[1]:length() + cuts[2]:length(), 4 * math.sqrt(1.01) + 4 * math.sqrt(1.04), 1e-4)
end
assert(ring.kind == "surface" and ring:isocurve("u", 0).kind == "curve")
for _ = 1, 10 do
  local u, v = math.random(), math.random()
  local p = point(8 * math.random() - 4, 8 * math.random() - 4, 4 * math.random() - 2)
  for _, s in ipairs({ ring, fitted }) do
    local most, least, direction = s:curvatures(u, v)
    near(s:at(u, v), ring_at(u, v), 1e-9)
    near(s:normal(u, v), spherical(1, 360 * u, 90 - 360 * v) - ORIGIN)
    near(most, 1, 1e-6)
    near(least, cos(360 * v) / (3 + cos(360 * v)), 1e-6)
    near(direction:dot(s:frame(u, v).x_axis), 0, 1e-6)
    near(s:isocurve("u", u):at(v), ring_at(u, v))
    near(s:isocurve("v", v):at(u), ring_at(u, v))
    near(distance(p, s), math.abs(distance(p, circle(ORIGIN, 3)) - 1))
    near(s:at(s:parameters(ring_at(u, v))), ring_at(u, v))
  end
end
near(ring:area(), 12 * math.pi ^ 2)
near(select(2, (rotation(X, 30) * ring):bounds()).z, 2.5)
for _, panel in ipairs(ring:panels(7, 5)) do
  assert(panel:warp() == 0)
end

-- Poles, and a skew parametrisation.
near(ball:normal(0.3, 0), -Z)
near(ball:curvatures(0.3, 1), 0.5, 1e-6)
near(ball:project(point(0.001, 0.002, 5)), ORIGIN + 2 * vector(0.001, 0.002, 5):unit())
near(ball:project(point(0, 0, 5), -Z), point(0, 0, 2))
local skew = surface(function(u, v)
  return point(u + v, v, (u + v) * v)
end, { u = { -1, 1 }, v = { -1, 1 } })
local most, least, direction = skew:curvatures(0, 0)
near(most, 1)
near(least, -1)
near(direction.x + direction.y, 0)

-- One shape, however it is made.
local tower = hyperboloid(circle(ORIGIN, 1), 2, 6)
local ruling = segment(cylindrical(2, -60, -3), cylindrical(2, 60, 3))
local foot, head = circle(point(0, 0, -3), 2), circle(point(0, 0, 3), 2)
assert(ring == fitted and ring == rotation(Z, 17) * ring)
assert(tower == revolved_surface(ruling, Z))
assert(tower == ruled_surface(foot, rotation(Z, 120) * curve(head)))
assert(tower ~= ruled_surface(foot, rotation(Z, 120.01) * curve(head)))
assert(tower ~= rotation(Z, 7) * revolved_surface(ruling, Z, 359.9))
assert(rotation(Z, 7) * revolved_surface(ruling, Z, 359.9) ~= tower)
local vase = lofted_surface({ foot, circle(ORIGIN, 3), head })
near(vase:at(0.125, 0.5), cylindrical(3, 45, 0))
near(vase:at(0, 0.25), point(2 + 11 / 16, 0, -1.5))
local net = { { point(1, 0), point(1, 0, 2) }, { point(1, 1), point(1, 1, 2) } }
net[3] = { point(0, 1), point(0, 1, 2) }
local weights = { { 1, 1 }, { cos(45), cos(45) }, { 1, 1 } }
local quarter = revolved_surface(segment(net[1][1], net[1][2]), Z, 90)
assert(bezier_surface(net, { weights = weights }) == quarter and bezier_surface(net) ~= quarter)
assert(bspline_surface(net, { weights = weights, u_knots = { 2, 2, 2, 5, 5, 5 } }) == quarter)

-- Sections, piercing and projection.
local function total_length(curves, count)
  local sum = 0
  assert(#curves == count, #curves .. " curves")
  for _, c in ipairs(curves) do
    sum = sum + c:length()
  end
  return sum
end
near(total_length(ring:section(plane(ORIGIN, Z)), 2), 12 * math.pi, 1e-7)
near(total_length(fitted:section(plane(ORIGIN, Y)), 2), 4 * math.pi, 1e-7)
near(total_length(tower:section(plane(point(0, 0, 3), Z)), 1), 4 * math.pi, 1e-7)
local tilt = vector(1, 2, 3):unit()
for _, height in ipairs({ 0, 1, 1.9999 }) do
  local cut = ball:section(plane(ORIGIN + height * tilt, tilt))
  near(total_length(cut, 1), 2 * math.pi * math.sqrt(4 - height ^ 2), 1e-6)
  assert(cut[1].closed)
end
assert(#ball:section(plane(point(0, 0, 3), Z)) == 0)
assert(#crossings(line(ORIGIN, tilt:cross(Z)), ring) == 4 and #crossings(ray(ORIGIN, X), ring) == 2)
assert(#crossings(line(point(0, 0, 1), X), ring) == 2 and #crossings(line(ORIGIN, Z), ring) == 0)
refuses("overlap", crossings, ruling, tower)
refuses("s:section(plane)", crossings, plane(ORIGIN, Z), tower)
refuses("Measure from a point", distance, ring, ball)
assert(ball:project(point(3, 0, 5), Z) == nil)
near(ball:project(point(0, 3), point(0, 9)), point(0, 2))
near(total_length(ball:project(circle(ORIGIN, 5)), 1), 4 * math.pi, 1e-6)
near(total_length(ring:project(segment(point(-5, 0, 3), point(5, 0, 3)), -Z), 2), 2 * math.pi, 1e-3)

-- Clipping. On a grid of whole numbers, sides are often flush.
local function rectangle(x, y, width, depth)
  local p = point(x, y)
  return polygon({ p, p + width * X, p + vector(width, depth), p + depth * Y })
end
local function total_area(polygons)
  local sum = 0
  for _, each in ipairs(polygons) do
    sum = sum + each:area()
  end
  return sum
end
local court = {}
for i, x in ipairs({ 0, 6, 6, 4, 4, 2, 2, 0 }) do
  court[i] = point(x, ({ 0, 0, 4, 4, 2, 2, 4, 4 })[i])
end
court = polygon(court)
assert(#court:clip(plane(point(0, 2), Y)) == 2 and #court:clip(rectangle(2, 2, 2, 2)) == 0)
assert(court:clip(court)[1] == court)
assert(court:clip(plane(point(0, 2), -Y))[1] == rectangle(0, 0, 6, 2))
for _ = 1, 60 do
  local turn = rotation(vector(math.random(), math.random(), 1), 360 * math.random())
  local shift = translation(vector(math.random(-4, 6), math.random(-4, 4)))
  local other = shift * rotation(Z, 90 * math.random(0, 3)) * court
  local third = rectangle(math.random(0, 4), math.random(0, 3), 3, -2)
  local shared, hidden = 0, 0
  for k = 0, 23 do
    local probe = line(point(k % 6 + 0.5, k // 6 + 0.5), Z)
    if intersect(probe, court) then
      shared = shared + (intersect(probe, other) and 1 or 0)
      hidden = hidden + ((intersect(probe, other) or intersect(probe, third)) and 1 or 0)
    end
  end
  near(total_area((turn * court):clip(turn * other)), shared)
  near((turn * court):covered_area({ turn * other, turn * third }), hidden)
end

-- No site is nearer to a cell's corner than its own, and the cells fill the whole.
local function checked_cells(sites, within)
  local cells = voronoi(sites, within)
  for i, cell in ipairs(cells) do
    for _, corner in ipairs(cell.points) do
      for _, site in ipairs(sites) do
        assert(distance(corner, site) > distance(corner, sites[i]) - 1e-9)
      end
    end
  end
  return cells
end
local scattered, grid, dotted, globe, cap = {}, {}, {}, {}, {}
for k = 0, 23 do
  scattered[k + 1] = point(6 * math.random(), 4 * math.random())
  grid[k + 1] = point(k % 6 + 0.5, k // 6 + 0.5)
  dotted[k + 1] = spherical(2, 360 * math.random(), 180 * math.random())
  globe[k + 1] = spherical(2, 60 * k, 36 * (k // 6 + 1))
  cap[k + 1] = spherical(2, 5 * (k % 6), 60 + 5 * (k // 6))
end
near(total_area(checked_cells(scattered, rectangle(0, 0, 6, 4))), 24)
assert(checked_cells(grid, rectangle(0, 0, 6, 4))[8] == rectangle(1, 1, 1, 1))
for _, sites in ipairs({ dotted, globe, cap }) do
  local covered = 0
  for i, cell in ipairs(checked_cells(sites, ball)) do
    local a, corners = (sites[i] - ORIGIN) / 2, cell.points
    for k, corner in ipairs(corners) do
      local b, c = (corner - ORIGIN) / 2, (corners[k % #corners + 1] - ORIGIN) / 2
      covered = covered + 2 * math.atan(a:dot(b:cross(c)), 1 + a:dot(b) + b:dot(c) + c:dot(a))
    end
  end
  near(covered, 4 * math.pi)
end

-- Bad input.
refuses("point 2 is at the same place", voronoi, { ORIGIN, ORIGIN }, rectangle(-1, -1, 2, 2))
refuses("point 1 is outside", voronoi, { point(9, 9) }, rectangle(0, 0, 1, 1))
refuses("convex", voronoi, grid, court)
refuses("one circle", voronoi, { table.unpack(globe, 1, 6) }, ball)
refuses("runs from 0 to 1", ring.at, ring, 90, 0)
refuses("should return a point", surface, math.max)
refuses("u_knots should be 6 numbers", bspline_surface, net, { u_knots = { 0, 1 } })
refuses("row 2", bezier_surface, { net[1], { ORIGIN } })
refuses("are the same", ruled_surface, foot, foot)
refuses("creases", surface, function(u, v)
  return point(u, v, math.abs(u - v))
end)

print("checked")
