local CAST = [[
  function cast(corners, lamp, wall)
    local function height(p) return (p - wall.origin):dot(wall.normal) end
    return collect(corners, function(corner)
      local drop = height(lamp) - height(corner)
      if math.abs(drop) < 1e-7 then return nil end
      local t = height(lamp) / drop
      %s
    end)
  end
]]
local FLOOR = plane(ORIGIN, Z)

return {
  cases = {
    {
      { point(1, 0, 2), point(2, 1, 4), point(0, 1, 3) },
      point(0, 0, 4),
      FLOOR,
      when = "a ray is parallel to the wall",
      public = true,
    },
    { { point(1, 1, 5) }, point(0, 0, 4), FLOOR, when = "a ray leads away", public = true },
    { { point(2, 0, -3), point(1, 1, -1) }, point(0, 0, -3), FLOOR },
    { { point(2, 1, 0) }, point(0, 0, 3), FLOOR, when = "a corner is on the wall" },
    { { point(4, 2, -6) }, point(0, 0, 2), FLOOR, when = "a corner is beyond the wall" },
    { { point(1, 2, 9) }, point(0, 0, 1), FLOOR, when = "a ray leads away" },
    { { point(1, 0, 0.95) }, point(0, 0, 1), FLOOR, when = "a ray only just slopes" },
  },
  count = 25,
  generate = function(random)
    local site, side = random:frame(), random:pick({ 1, -1 })
    local lamp, corners = point(random:number(-3, 3), 1, side * random:number(4, 8)), {}
    for i = 1, random:integer(1, 5) do
      local towards = random:chance(0.8) and -side or side
      local sideways = random:vector({ flat = true, size = 3 })
      corners[i] = lamp + sideways + Z * towards * random:number(1, 3)
    end
    return { site * corners, site * lamp, site * FLOOR }
  end,
  mistakes = {
    {
      name = "rays run backwards",
      say = "You cast corners whose rays lead away from the wall. Light does not go back through "
        .. "the lamp, so look at the sign of the number of steps.",
      code = CAST:format("return line(lamp, corner):at(t)"),
    },
    {
      name = "dropped square to the wall",
      say = "You carry every corner straight to the wall. Each should go along its own ray from "
        .. "the lamp, so that the motif spreads.",
      code = CAST:format("if t > 0 then return corner - wall.normal * height(corner) end"),
    },
  },
  alternatives = {
    CAST:format("if t > 0 then return line(lamp, corner):at(t) end"),
    [[
      function cast(corners, lamp, wall)
        local spots, drop = {}, closest(wall, lamp) - lamp
        for _, corner in ipairs(corners) do
          local way = (corner - lamp):unit()
          local angle = drop:angle(way)
          if angle < 89.999 then table.insert(spots, lamp + way * drop:length() / cos(angle)) end
        end
        return spots
      end
    ]],
  },
  equivalent = {
    {
      change = "if math.abs(step) >= 1e-9 and gap / step > 0 then",
      because = "no case lies on the threshold",
    },
    {
      change = "if math.abs(step) > 0 and gap / step > 0 then",
      because = "the parallel rays are exactly parallel, so that any threshold passes",
    },
    {
      change = "if math.abs(step) > 1e-9 and gap * step > 0 then",
      because = "a product has the sign of the quotient",
    },
    {
      change = "if math.abs(step) > 1e-9 and gap / step >= 0 then",
      because = "the lamp is never on the wall",
    },
  },
}
