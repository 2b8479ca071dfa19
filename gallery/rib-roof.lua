-- A roof of parabolic ribs along a free curve, braced by a diagonal lattice.
--
-- Each node is a jig for the next: the path carries stations, the stations carry ribs, and points
-- on the ribs carry the lattice. With `clad`, a skin is lofted through the ribs.

local g = graph()
g:input("length", 48, { min = 24, max = 72 })
g:input("bend", 14, { min = -20, max = 20 }) -- how far the path is pulled to each side
g:input("count", 21, { min = 3, max = 31, step = 1 })
g:input("span", 10, { min = 4, max = 14 })
g:input("rise", 5.5, { min = 2, max = 10 })
g:input("swell", 0.7, { min = -0.5, max = 1.2 }) -- how much larger the middle rib is
g:input("cells", 16, { min = 2, max = 20, step = 1 }) -- across a rib
g:input("clad", false)

g:node("path", { "length", "bend" }, function(length, bend)
  return bezier({ ORIGIN, point(length / 3, -bend), point(2 * length / 3, bend), point(length, 0) })
end)

g:node("stations", { "path", "count" }, function(path, count)
  return path:steady_frames(count - 1)
end)

g:node("sizes", { "count", "swell" }, function(count, swell)
  return collect(series(0, 180, count), function(angle)
    return 1 + swell * sin(angle) ^ 2
  end)
end)

-- A Bézier curve of three points is a parabola, and reaches halfway to the middle one.
g:node("ribs", { "stations", "sizes", "span", "rise" }, function(station, size, span, rise)
  local half = Y * span * math.sqrt(size) / 2
  return station * bezier({ ORIGIN - half, ORIGIN + Z * 2 * rise * size, ORIGIN + half })
end, { replicate = "paired" })

g:node("joints", { "ribs", "cells" }, function(rib, cells)
  return rib:divide(cells)
end, { replicate = "paired" })

-- One diagonal a cell, leaning each way in turn, makes diamonds.
g:node("lattice", { "joints" }, function(joints)
  local bars, total = {}, 0
  for i = 1, #joints - 1 do
    for j = 1, #joints[i] - 1 do
      local lean = (i + j) % 2
      local bar = segment(joints[i][j + lean], joints[i + 1][j + 1 - lean])
      table.insert(bars, bar)
      total = total + bar:length()
    end
  end
  report("lattice_length", total)
  return bars
end)

-- The skin hangs a little inside the ribs, clear of the straight bars.
g:node("skin", { "clad", "ribs", "stations" }, function(clad, ribs, stations)
  local hoops = {}
  for i = 1, clad and #ribs or 0 do
    hoops[i] = stations[i] * scaling(0.97) * stations[i]:inverse() * ribs[i]
  end
  return clad and lofted_surface(hoops) or {}
end)

g:node("floor", { "ribs" }, function(ribs)
  local edge = {}
  for i, rib in ipairs(ribs) do
    edge[i], edge[2 * #ribs + 1 - i] = rib.from, rib.to
  end
  local floor = polygon(edge)
  report("floor_area", floor:area())
  return floor
end)

g:show("floor", "grey fill")
g:show("skin", "sky thin")
g:show("lattice", "orange thin")
g:show("ribs", "black")
view("-38/30")
