local script = [[
  function vault(radius, length)
    local function drums(r, reach)
      local options = { sides = %d }
      local drum = cylinder(point(-reach, 0, 0), point(reach, 0, 0), r, options)
      return %s(drum, rotation(Z, 90) * drum)
    end
    local half, reach = %s, length / 2
    local shell = subtract(drums(radius + 0.3, reach), drums(radius, reach + 1))
    local lining = subtract(drums(radius, reach), drums(radius - 0.2, reach + 1))
    local slab = box(point(-9, -half, 0), point(9, half, 9))
    local ribs = intersect(lining, union(rotation(Z, 45) * slab, rotation(Z, -45) * slab))
    return intersect(%s, box(point(-9, -9, 0), point(9, 9, 9)))
  end
]]

--- Replaces `cylinder` with a polygon, plotted point by point and extruded.
local plotted = [[
  local function cylinder(p, q, radius)
    local place, corners = frame(p, q - p, Z), {}
    for i = 1, 16 do
      corners[i] = place * (rotation(X, 5 + 360 * i / 16) * point(0, radius, 0))
    end
    return extrude(polygon(corners), q - p)
  end
]]

return {
  cases = {
    { 1, 3.2, when = "the arms are short", public = true },
  },
  generate = function(random)
    local radius = random:number(1.1, 1.6)
    return { radius, 2 * radius + random:number(1.2, 3) }
  end,
  count = 1,
  mistakes = {
    {
      name = "cloister vault",
      say = "Your vault is closed on all four sides. Each barrel has kept the quarters that it "
        .. "should lose.",
      code = script:format(32, "intersect", "0.15", "union(shell, ribs)"),
    },
    {
      name = "no ribs",
      say = "The barrels meet properly. Now add the ribs under the groins.",
      code = script:format(32, "union", "0.15", "shell"),
    },
    {
      name = "narrow ribs",
      say = "Your ribs are half as wide as they should be. They reach 0.15 each side of a groin.",
      code = script:format(32, "union", "0.075", "union(shell, ribs)"),
    },
    {
      name = "ribs measured along an axis",
      say = "Your ribs are too narrow. Measure the 0.15 square to the diagonal plane, and not "
        .. "along x or y.",
      code = script:format(32, "union", "0.15 * cos(45)", "union(shell, ribs)"),
    },
  },
  alternatives = {
    script:format(32, "union", "0.15", "union(shell, ribs)"),
    script:format(48, "union", "0.15", "union(shell, ribs)"),
    plotted .. script:format(32, "union", "0.15", "union(shell, ribs)"),
  },
  equivalent = {
    { change = "z = { -1, length / 2 },", because = "the extra length is outside the quarter" },
    {
      change = "within(quarter(math.huge, math.huge), barrel(radius, radius + 0.3)),",
      because = "both scopes share the same space in either order",
    },
    {
      change = "within(quarter(0.15, math.huge), lining),",
      because = "both scopes share the same space in either order",
    },
    {
      change = "within(quarter(math.huge, 0.15), lining),",
      because = "both scopes share the same space in either order",
    },
    { change = "for angle = 0, 271, 90 do", because = "the loop still stops at 270" },
  },
}
