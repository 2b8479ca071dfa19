-- The Lua interface against worked values and identities.

local function near(a, b)
  assert(math.abs(a - b) < 1e-9, a .. " is not " .. b)
end

local function refuses(words, f, ...)
  local ran, message = pcall(f, ...)
  assert(not ran and message:find(words, 1, true), words .. ": " .. tostring(message))
end

-- Worked values.
local first = line(point(2, 1, 7), vector(-4, 4, -8))
assert(intersect(first, line(point(-3, 5, 2), vector(6, -3, -3))) == point(-1, 4, 1))
local skew = line(point(3, 5, 2), vector(6, -3, -3))
assert(intersect(first, skew) == nil)
near(distance(first, skew), 3.0425553170)
near(segment(closest(first, skew)):length(), 3.0425553170)
local lying = line(point(1, 3, 1), vector(2, 3, 1))
assert(intersect(lying, plane(point(0, 1, 0), vector(1, -1, 1))) == lying)
local crease =
  intersect(plane(point(1, 0, 0), vector(2, -3, 5)), plane(point(0, 0, 4), vector(3, -1, 1)))
assert(crease == line(ORIGIN + vector(304, -22, -46) / 222, vector(2, 13, 7)))
assert(intersect(segment(ORIGIN, point(2, 0)), ray(point(1, 0), X)).kind == "segment")
assert(#crossings(line(point(0, 2), X), sphere(ORIGIN, 2)) == 1)

-- A frame and its inverse undo each other on every kind of value.
local move = translation(vector(1, 2, 3)) * rotation(line(point(1, 0), vector(1, 2, 2)), 50)
local corners = { ORIGIN, point(3, 0), point(1, 2) }
local things = { point(1, 2), X, first, ray(ORIGIN, Y), segment(ORIGIN, point(1, 1)), move }
table.move({ plane(ORIGIN, Z), polygon(corners), circle(ORIGIN, 2) }, 1, 3, #things + 1, things)
for i, back in ipairs(move:inverse() * (move * things)) do
  assert(back == things[i] and back.kind == things[i].kind, i)
end
assert(translation(Z) * X == X)
assert(spherical(2, 0, 0) == point(0, 0, 2) and cylindrical(1, 90, 5) == point(0, 1, 5))
near(reflection(plane(ORIGIN, vector(1, 2, 3))):determinant(), -1)
near(math.sin(math.pi / 2), sin(90))

-- Degenerate arguments.
refuses("plane", plane, ORIGIN, vector(0, 0))
refuses("plane", plane, ORIGIN, point(1, 1), point(2, 2))
refuses("line", line, ORIGIN, ORIGIN)
refuses("circle", circle, ORIGIN, -1)
refuses("frame", frame, ORIGIN, X, 2 * X)
refuses("rotation", rotation, vector(0, 0), 10)
refuses("polygon", polygon, { ORIGIN, ORIGIN + X })
refuses("item 2", polyline, { ORIGIN, X })
refuses("inverse", WORLD.inverse, scaling(1, 1, 0))
refuses("zero vector", X.unit, vector(0, 0))
refuses("NaN", point, 0 / 0, 1)
refuses("infinite", point, 1 / 0, 1)
refuses("from -1 to 1", acos, 1.01)
refuses("y should be a number, but it is missing", point, 1)
refuses("too many", point, 1, 2, 3, 4)
refuses("not a colour", draw, X, { colour = "teal" })
refuses("crossings", intersect, first, circle(ORIGIN, 1))

print("checked")
