local script = [[
  function arcade(bays, storeys, thickness)
    local wall = box(ORIGIN, point(4 * bays + 1, thickness, 3 * storeys + 2))
    local far = %s
    for x = 2.5, 4 * bays, 4 do
      for z = 2, 3 * storeys, 3 do
        wall = subtract(wall, cylinder(point(x, far, z), point(x, -1, z), 1, { sides = %d }))
        %s
      end
    end
    return wall
  end
]]
local jambs = "wall = subtract(wall, box(point(x - 1, -1, z - 1), point(x + 1, far, z)))"

return {
  cases = {
    { 1, 1, 0.4, when = "there is one opening", public = true },
    { 2, 1, 3, when = "the wall is very thick" },
    { 1, 3, 0.4, when = "the wall is one bay wide" },
  },
  generate = function(random)
    return { random:integer(1, 2), random:integer(1, 2), random:number(0.3, 1.5) }
  end,
  count = 2,
  mistakes = {
    {
      name = "round windows",
      say = "Your openings are whole circles. Each needs a box too, for its straight sides.",
      code = script:format("thickness + 1", 32, ""),
    },
    {
      name = "cutters too short",
      say = "In a thick wall your openings are only niches. A cutter must reach the far face.",
      code = script:format("2", 32, jambs),
    },
  },
  alternatives = {
    script:format("thickness + 1", 32, jambs),
    script:format("thickness", 48, jambs),
    [[
      function arcade(bays, storeys, thickness)
        local outline = { point(-1, 0, -1), point(1, 0, -1) }
        for angle = 0, 180, 22.5 do table.insert(outline, point(cos(angle), 0, sin(angle))) end
        local opening = extrude(polygon(outline), thickness * Y)
        local wall = box(ORIGIN, point(4 * bays + 1, thickness, 3 * storeys + 2))
        for i = 1, bays do
          for j = 1, storeys do
            wall = subtract(wall, translation(vector(4 * i - 1.5, 0, 3 * j - 1)) * opening)
          end
        end
        return wall
      end
    ]],
  },
  equivalent = {
    {
      change = "local wall = box(point(4 * bays + 1, thickness, 3 * storeys + 2), ORIGIN)",
      because = "a box is the same from either corner",
    },
    { change = "local opening = union(", because = "a union does not depend on order" },
    {
      change = "box(point(3.5, thickness, 2), point(1.5, 0, 1)),",
      because = "a box is the same from either corner",
    },
    {
      change = "box(point(1.5, -1, 1), point(3.5, thickness, 2)),",
      because = "the cutter only sticks out further",
    },
    {
      change = "cylinder(point(2.5, thickness, 2), point(2.5, 0, 2), 1)",
      because = "a cylinder is the same from either end",
    },
    {
      change = "cylinder(point(2.5, -1, 2), point(2.5, thickness, 2), 1)",
      because = "the cutter only sticks out further",
    },
    { change = "for i = -1, bays - 1 do", because = "the extra cutters miss the wall" },
    { change = "for i = 0, bays + 1 do", because = "the extra cutters miss the wall" },
    { change = "for i = 0, bays - 0 do", because = "the extra cutters miss the wall" },
    { change = "for j = -1, storeys - 1 do", because = "the extra cutters miss the wall" },
  },
}
