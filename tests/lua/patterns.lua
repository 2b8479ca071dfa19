-- The tools for patterns, against closed forms.

local function near(a, b, within)
  assert(math.abs(a - b) <= (within or 1e-9), a .. " is not " .. b)
end

local function fails(text, action, ...)
  local fine, message = pcall(action, ...)
  assert(not fine and message:find(text, 1, true), message)
end

near(remap(30, 20, 10, 1, 2), 0)
assert(remap(1, 0, 4, ORIGIN, point(8, 4)) == point(2, 1))
fails("no range", remap, 1, 2, 2, 0, 1)
fails("of one kind", series, ORIGIN, X, 3)
fails("whole number", series, 0, 1, 2.5)
assert(clamp(-1, 5, 0) == 0 and clamp(3, 0, 5) == 3)
assert(series(0.1, 0.3, 7)[7] == 0.3 and #series(2, 9, 1) == 1 and #series(2, 9, 0) == 0)
local cells = grid_cells(point_grid(3, 4, function(u, v)
  return point(4 * u, 9 * v)
end))
assert(#cells == 6 and cells[6][1] == point(2, 6) and cells[6][2] == point(4, 6))
assert(#flatten({ cells, {}, { name = "kept" } }) == 25)
local itself = {}
itself[1] = itself
fails("holds itself", flatten, itself)
local rows = { { name = "é", area = 12.5 }, { name = "hall", area = 3 } }
assert(tabulate(rows, { "name", "area" }) == "name  area\né     12.5\nhall     3")
assert(tabulate({ { 1, "a" }, { 10, "b" } }) == " 1  a\n10  b")
fails("column 'aera'", tabulate, rows, { "aera" })

near(goal_seek(math.exp, 5, 10, -10), math.log(5), 1e-8)
near(goal_seek(sin, 0.5, 0, 180), 30, 1e-6) -- Both ends are below the target.
near(goal_seek(sin, 1, 0, 170), 90, 0.01) -- It is only touched.
near(sin(goal_seek(sin, 0.99999, 0, 170)), 0.99999) -- It is crossed twice within one stretch.
local found, reason, nearest = goal_seek(sin, 2, 0, 170)
assert(found == nil and reason:find("cannot reach 2") and reason:find("the nearest is 1,"), reason)
near(nearest, 90, 1e-4)
found, reason = goal_seek(math.floor, 2.5, 0, 10)
assert(found == nil and reason:find("jumps past it at 3"), reason)
assert(not goal_seek(function(x)
  return 1 / x
end, 0, -1, 2))
fails("gives nil", goal_seek, function() end, 1, 0, 1)

local function signed_area(outline)
  local sum, points = 0, outline.points
  for i, p in ipairs(points) do
    local q = points[i % #points + 1]
    sum = sum + (p.x * q.y - q.x * p.y) / 2
  end
  return sum
end

local low, high = point(-3, -3), point(3, 3)
local ball = contours(metaballs({ circle(ORIGIN, 2) }), 1, low, high) -- Infinite at one corner.
assert(#ball == 1 and ball[1].kind == "polygon")
near(signed_area(ball[1]), 4 * math.pi, 0.01)
for _, p in ipairs(ball[1].points) do
  near(distance(p, ORIGIN), 2, 1e-5)
end
local ring = contours(function(p)
  return -math.abs(distance(p, ORIGIN) - 1.5)
end, -0.5, high, low)
assert(#ring == 2)
near(signed_area(ring[1]) + signed_area(ring[2]), 3 * math.pi, 0.01)
-- Two balls of radius 1 join when they are the square root of 8 apart.
for apart, count in pairs({ [2.8] = 1, [2.86] = 2 }) do
  local field = metaballs({ circle(polar(apart / 2, 45), 1), circle(polar(apart / 2, 225), 1) })
  assert(#contours(field, 1, low, high, 21) == count)
end
local diagonal = contours(function(p)
  return p.y - p.x
end, 0, low, high, 6)
assert(#diagonal == 1 and diagonal[1].kind == "polyline" and #diagonal[1].points == 7)
assert(diagonal[1].points[1] == low and diagonal[1].points[7] == high)
for _ = 1, 20 do -- A field that never gives the same value twice still gives whole outlines.
  assert(#contours(function()
    return math.random(3)
  end, 2, low, high, 8) > 0)
end
fails("gives nil", contours, function() end, 0, low, high)
fails("opposite corners", contours, tostring, 0, low, low)

print("checked")
