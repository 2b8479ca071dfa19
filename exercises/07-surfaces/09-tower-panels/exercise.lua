-- Half a floor's edge, in three tangent arcs.
local edge = join({
  arc(point(4, 0), 4, 0, 60),
  arc(point(0, -8 * sin(60)), 12, 60, 120),
  arc(point(-4, 0), 4, 120, 180),
})
local from, to = edge:domain()

local floors = {}
for i = 0, 5 do
  local size = math.sqrt(1 - ((i - 1.5) / 9) ^ 2)
  local part = edge:trim(remap(i, 0, 60, from, to), remap(i, -55, 5, from, to))
  floors[i + 1] = translation(3 * i * Z) * rotation(Z, 180) * scaling(size) * part
end

return {
  title = "Panel a tower with few moulds",
  task = [[
    Write `clad(floors, chord)`. It returns two lists of four-cornered polygons: all the panels,
    and the *moulds*.

    `floors` lists curves, from the ground up. Step along each but the last with
    `divide_by_chord(chord)`. Each two neighbours are a panel's sill. Its head joins their nearest
    points on the floor above.

    Go floor by floor, in order along each. A panel is a mould unless its head's length is within
    0.01 of an earlier mould's.
  ]],
  call = "clad(floors, chord)",
  returns = 2,
  example = { floors, 2 },
  counted = true,
  diagram = {
    views = "290/15 plan",
    given = function(edges)
      draw(edges, "grey thin")
    end,
    answer = function(both)
      draw(both[1], "blue thin")
      draw(both[2], { colour = "orange", weight = "thick", fill = true })
    end,
  },
  hints = {
    "`local _, head = closest(sill, floors[i + 1])` gives a corner of the head. Make the "
      .. "panels first, and look at them.",
    "Keep a list of the moulds' head lengths. Write a function that says whether a length is "
      .. "within 0.01 of any of them.",
    "If it is not, insert the length in that list, and the panel in `moulds`.",
  },
}
