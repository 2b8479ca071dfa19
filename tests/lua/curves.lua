-- Curves against closed forms and identities.

local function near(a, b, slack)
  local gap = type(a) == "number" and math.abs(a - b) or (a - b):length()
  if gap > (slack or 1e-9) then
    error(("%s is not %s"):format(a, b), 2)
  end
end

local function refused(words, action, ...)
  local ran, message = pcall(action, ...)
  if ran or not tostring(message):find(words, 1, true) then
    error(("wanted '%s', not: %s"):format(words, message), 2)
  end
end

local function scattered(count, height)
  local points = {}
  for i = 1, count do
    points[i] = point(math.random() * 10, math.random() * 10, math.random() * height)
  end
  return points
end

local function random_nurbs()
  local degree = math.random(1, 5)
  local count, knots, weights = degree + math.random(1, 5), { 0 }, {}
  for i = 1, count + degree do
    knots[i + 1], weights[math.min(i, count)] = knots[i] + 0.1 + math.random(), 0.5 + math.random()
  end
  return bspline(scattered(count, 10), { degree = degree, knots = knots, weights = weights })
end

math.randomseed(6)
for _ = 1, 12 do
  local c = random_nurbs()
  local from, to = c:domain()
  local cut, t = from + 0.37 * (to - from), from + math.random() * (to - from)
  local head, tail = c:trim(from, cut), c:trim(cut, to)
  for _, same in ipairs({ c:elevate(2), c:insert_knot(cut, c.degree), join({ head, tail }) }) do
    near(same:at(t), c:at(t))
    assert(same == c)
  end
  assert(c:reversed() == c and head ~= c and translation(1e-6 * X) * c ~= c)
  near(c:reversed():at(from + to - t), c:at(t))
  near(head:length() + tail:length(), c:length())
  near(c:parameter_at_length(head:length()), cut)
  local change = c:derivative(cut + 1e-6, 2) - c:derivative(cut - 1e-6, 2)
  near(change / 2e-6, c:derivative(cut, 3), 1e-3)
  near(rotation(X, 30) * c:at(t), (rotation(X, 30) * c):at(t))
  local p, least = scattered(1, 10)[1], math.huge
  for _, q in ipairs(c:divide(300)) do
    least = math.min(least, distance(p, q))
  end
  assert(distance(c, p) <= least + 1e-9 and distance(c, p) > least - 0.1)
  assert(distance(c, c:at(t)) == 0)
  near(crossings(c, line(c:at(t), p))[1], c:at(t))
  refused("overlap", crossings, c, tail)
  near(crossings(head, tail)[1], c:at(cut))
  local steps = c:divide_by_chord(0.3)
  for i = 2, #steps do
    near(distance(steps[i - 1], steps[i]), 0.3)
  end
end

-- Conics.
local oval, half = ellipse(ORIGIN, 5, 3), math.sqrt(0.5)
near(oval:length(), 25.526998863398131)
near(oval:curvature(0), 5 / 9)
near(oval:at(0.1), point(5 * cos(36), 3 * sin(36)))
near(oval:trim(0.1, 0.7):at(0.3), oval:at(0.3))
near(arc(point(1, 0), point(0, -1), point(0, 1)):length(), 1.5 * math.pi)
local p = hyperbola(ORIGIN, 2, 3, 5):at(0.2)
near((p.y / 3) ^ 2 - (p.x / 2) ^ 2, 1)
assert(conic(point(1, 0), point(1, 1), point(0, 1), half) == arc(ORIGIN, 1, 90, 0))
near(bezier({ point(0, 0), point(1, 1), point(0, 1), point(1, 0) }):length(), 2 ^ 1.5 - 1)
near(bezier({ ORIGIN, ORIGIN, point(1, 1), point(2, 0) }):tangent(0), vector(half, half))

-- A tangent of any order is one crossing.
assert(#crossings(oval, circle(ORIGIN, 4)) == 4 and #crossings(oval, circle(ORIGIN, 3)) == 2)
assert(#crossings(oval, oval:osculating_circle(0)) == 1)
assert(#crossings(oval, oval:osculating_circle(0.1)) == 2)
assert(#crossings(oval, plane(point(5, 0), X)) == 1 and #crossings(oval, sphere(ORIGIN, 4)) == 4)
assert(#crossings(oval, plane(point(5.00001, 0), X)) == 0 and #crossings(ray(ORIGIN, X), oval) == 1)
near(crossings(oval, line(ORIGIN, -X))[1], point(5, 0))
assert(#crossings(oval, polygon({ point(4, 0, -1), point(6, 0, -1), point(5, 0, 1) })) == 1)
refused("overlap", crossings, oval, plane(ORIGIN, Z))
near(distance(oval, plane(point(0, 7), Y)), 4)
near(distance(sphere(ORIGIN, 9), oval), 4)
near(distance(oval, circle(point(0, 9), 2)), 4)

-- A helix has constant curvature, and a steady frame falls behind Frenet's by the torsion.
local helix = curve(function(t)
  return point(3 * math.cos(t), 3 * math.sin(t), 4 * t)
end, 0, 10)
near(helix:length(), 50, 1e-7)
near(helix:curvature(3.3), 3 / 25, 1e-6)
local steady = helix:steady_frame(2, helix:frenet_frame(0).z_axis)
near(steady.y_axis:angle(helix:frenet_frame(2).y_axis), math.deg(10 * 4 / 25), 1e-4)

-- Splines pass through their points, and are C2 there.
for _, closed in ipairs({ false, true }) do
  local points = scattered(6, 10)
  local c = spline(points, { closed = closed })
  for i = closed and 1 or 2, 5 do
    near(c:at(c.knots[i + 3]), points[i])
    assert(c:continuity(c.knots[i + 3]) == 2)
  end
  assert(closed or c:curvature(0) + c:curvature(1) < 1e-9)
end
assert(bspline(scattered(5, 1), { closed = true }):continuity(0) == 2)
local corner = polyline({ point(0, 0), point(4, 0), point(4, 4) })
assert(select(2, curve(corner):continuity(0.5)) == 0 and oval:continuity(corner) == -1)

-- An offset's length changes by the distance times the turn.
near(oval:offset(-1):length(), oval:length() + 2 * math.pi, 1e-8)
assert(circle(ORIGIN, 2):offset(1) == arc(ORIGIN, 1, 0, 360))
near(distance(oval:offset(0.5), oval), 0.5, 1e-8)
near(curve(corner):offset(1):length(), 6, 1e-8)
near(curve(corner):offset(-1):length(), 8 + math.pi / 2, 1e-8)
local square = curve(polygon({ point(0, 0), point(4, 0), point(4, 4), point(0, 4) }))
assert(square:offset(1).closed and square:offset(-1).closed)
near(square:offset(1):length(), 8, 1e-8)

-- A circle is measured as a curve is.
local hoop = circle(ORIGIN, 1)
near(distance(hoop, circle(point(5, 0), 2)), 2)
near(distance(hoop, circle(point(0, 0, 4), 4)), 5)
near(distance(plane(point(0, 3), Y), hoop), 2)
near(distance(hoop, sphere(point(0, 5), 1)), 3)
near(closest(line(point(5, 9), Y), hoop), point(5, 0), 1e-6)
assert(distance(hoop, segment(ORIGIN, point(3, 1))) == 0)

-- Three points give their circle, in any plane.
for _ = 1, 12 do
  local points = scattered(3, 10)
  local ring = clothoid(points, { closed = true })
  local round = arc(table.unpack(points)):osculating_circle(0)
  near(ring:length(), round:length(), 1e-6)
  for _, q in ipairs(ring:divide(20)) do
    near(distance(q, round), 0, 1e-6)
  end
end

-- Euler's spiral ends at Fresnel's integrals.
local euler = { ORIGIN, point(0.7798934003768228, 0.4382591473903548) }
near(clothoid(euler, { tangents = { X, Y } }):length(), 1)
near(clothoid(euler, { curvatures = { 0, math.pi } }):tangent(1), Y, 1e-7)

local posts = { point(0, 0), point(3, 2), point(6, 0), point(9, 1), point(10, 5) }
local function joint(options, index)
  local c = clothoid(posts, options)
  return select(2, c:continuity(c:closest_parameter(posts[index])))
end
local free = clothoid(posts)
local t = free:closest_parameter(posts[2])
near(free:signed_curvature(t / 3), free:signed_curvature(t) / 3, 1e-6)
near(clothoid({ posts[1], free:at(t / 2), table.unpack(posts, 2) }):at(0.4), free:at(0.4))
assert(joint({}, 3) == 2 and joint({ tangents = { [3] = X } }, 3) == 1)
assert(joint({ corners = { 3 } }, 3) == 0)
assert(joint({ tangents = { [3] = { before = -Y, after = X } } }, 3) == 0)
local restored = { tangents = { [2] = X, [3] = X }, g2 = true }
assert(joint(restored, 2) == 2 and joint(restored, 3) == 2)
assert(#clothoid_points(posts, restored) == 7)
local aim = { targets = { [2] = -0.3 } }
local aimed, moved = clothoid(posts, aim), clothoid_points(posts, aim)[2]
near(aimed:signed_curvature(aimed:closest_parameter(moved)), -0.3, 1e-6)
near(moved.x, 3)
near(clothoid_points(posts, { approximate = 1 })[2], free:at(t / 4))
local trace = free:divide(150)
local fitted = clothoid(trace, { fit = 0.01 })
assert(#clothoid_points(trace, { fit = 0.01 }) <= 7)
for _, q in ipairs(trace) do
  near(distance(q, fitted), 0, 0.01)
end

-- Points that turn too sharply to be joined directly are joined with a loop, wherever they stand.
for number, points in ipairs({
  { point(7, 4), point(1, 7), point(7, 3), point(5, 6), point(6, 6), point(6, 9) },
  { point(5, 0), point(0, 3), point(0, 2), point(5, 8) },
}) do
  local options, turn = { closed = number == 2 }, rotation(Z, 130)
  local looped = clothoid(points, options)
  for i = 2, #points - 1 do
    near(distance(points[i], looped), 0)
    assert(select(2, looped:continuity(looped:closest_parameter(points[i]))) == 2)
  end
  near(clothoid(turn * points, options):at(0.3), turn * looped:at(0.3), 1e-6)
end
refused("too sharply", clothoid, { ORIGIN, posts[2] }, { curvatures = { 1000 } })

refused("need 9 knots (points + degree + 1)", bspline, posts, { knots = { 0, 1 } })
refused("knot 6 is 1", bspline, posts, { knots = { 0, 0, 0, 0, 2, 1, 3, 3, 3 } })
refused("knot 1 comes too often", bspline, posts, { degree = 1, knots = { 0, 0, 1, 1, 2, 3, 3 } })
refused("weight 2 is 0", bezier, posts, { weights = { 1, 0, 1, 1, 1 } })
refused("'degre' is not an option", bspline, posts, { degre = 2 })
refused("from t = 0 to t = 1", free.at, free, 2)
refused("item 2 does not start", join, { free, oval })
refused("one plane", clothoid, scattered(5, 10))
refused("twice in a row", clothoid, { ORIGIN, ORIGIN, posts[2] })
refused("list of point numbers", clothoid, posts, { corners = { [3] = true } })
refused("straight", free.frenet_frame, segment(ORIGIN, posts[2]), 0.5)
refused("jumps near t = 0.5", curve, function(u)
  return point(u, u // 0.5)
end, 0, 0.9)

do -- Parts of one Bézier curve overlap at their joint; curves that only join there do not.
  local whole = bezier({ ORIGIN, point(1, 3, 1), point(4, -2), point(5, 1) })
  local first, second = whole:trim(0, 0.3), whole:trim(0.3, 1)
  refused("overlap", crossings, first, second)
  refused("overlap", crossings, second:reversed(), first)
  near(closest(first, second), whole:at(0.3), 1e-6)
  local seam, onward = whole:at(0.3), whole:derivative(0.3)
  local smooth = crossings(first, bezier({ seam, seam + onward, point(9, 9, 9) }))
  assert(#smooth == 1)
  near(smooth[1], seam)
  local a, b = bezier({ ORIGIN, point(1, 0), point(2, 0) }), bezier({ point(2, 0), point(3, 0) })
  near(crossings(a, b)[1], point(2, 0))
end

print("checked")
