local SAIL = polygon({ point(0, 0, 3), point(4, 0, 3), point(4, 3, 4), point(0, 3, 4) })
local LEVEL = plane(ORIGIN, Z)

-- An answer with two gaps: when there is no shadow, and how a corner moves.
local SLIDE = [[
  function shadow(sail, sun, ground)
    local fall, landings = -sun:dot(ground.normal), {}
    if %s then return nil end
    for i, corner in ipairs(sail.points) do
      local height = (corner - ground.origin):dot(ground.normal)
      landings[i] = corner + %s
    end
    return polygon(landings)
  end
]]

return {
  cases = {
    { SAIL, vector(1, 0, -1), LEVEL, public = true },
    { SAIL, vector(2, 1, 0), LEVEL, when = "the light is parallel to the ground", public = true },
    {
      SAIL, vector(1, 0, 1), LEVEL,
      when = "the light travels away from the ground",
      public = true,
    },
    { SAIL, -Z, LEVEL, when = "the light is square to the ground" },
    { SAIL, vector(1, 0, -0.05), LEVEL, when = "the sun is very low" },
    { SAIL, X, plane(point(8, 0), vector(-1, 0, 1)), when = "level light strikes a slope" },
  },
  generate = function(random)
    local ground = plane(random:point(), vector(random:number(-1, 1), random:number(-1, 1), 2))
    if random:chance(0.25) then
      ground = plane(ground.origin, Z)
    end
    local count, corners = random:integer(3, 5), {}
    local f = frame(ground.origin, Y:cross(ground.normal), Y)
    for i = 1, count do
      corners[i] = f * cylindrical(random:number(2, 5), i * 360 / count, random:number(2, 4))
    end
    local rise = random:number(1, 3) * (random:chance(0.1) and 1 or -1)
    local sun = f * vector(random:number(-2, 2), random:number(-2, 2), rise)
    return { polygon(corners), sun, ground }
  end,
  kinds = {
    ["the ground slopes"] = function(_, _, ground)
      return ground.normal ~= Z
    end,
    ["the light travels away from the ground"] = function(_, sun, ground)
      return sun:dot(ground.normal) > 1e-9
    end,
  },
  mistakes = {
    {
      name = "dropped along the normal",
      say = "Your corners fall at right angles to the ground, wherever the sun is. They must "
        .. "slide along the light.",
      code = SLIDE:format("fall < 1e-9", "-height * ground.normal"),
    },
    {
      name = "slid towards the sun",
      say = "Your corners slide towards the sun, away from the ground. Check the sign of the "
        .. "number of steps.",
      code = SLIDE:format("fall < 1e-9", "-sun * height / fall"),
    },
    {
      name = "slid by the height",
      say = "Each corner slides only as far as it is high. Slanting light has further to go: find "
        .. "how much height one step of sun loses.",
      code = SLIDE:format("fall < 1e-9", "sun:unit() * height"),
    },
    {
      name = "shadow from a sun that has set",
      say = "Light that travels away from the ground casts no shadow on it. Look at the sign of "
        .. "the dot product, as well as its size.",
      code = SLIDE:format("math.abs(fall) < 1e-9", "sun * height / fall"),
    },
  },
  alternatives = {
    [[
      function shadow(sail, sun, ground)
        if sun:angle(ground.normal) < 90 + 1e-6 then return nil end
        local landings = {}
        for _, corner in ipairs(sail.points) do
          local down = (ground.origin - corner):project(ground.normal)
          table.insert(landings, 1, corner + sun * down:dot(down) / down:dot(sun))
        end
        return polygon(landings)
      end
    ]],
  },
  equivalent = {
    {
      change = "if fall <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
