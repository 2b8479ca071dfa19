local CARVED = [[
  function hall(corners, eave, slope)
    local block = extrude(polygon(corners), 200 * Z)
    for i = 1, %s do
      local p, q = corners[i], corners[i + 1] or corners[1]
      local inward = Z:cross(q - p):unit()
      local top = p + eave * Z
      block = slice(block, plane(top, q + eave * Z, top + inward + %s * Z))
    end
    return block
  end
]]

local BY_TURNING = [[
  function hall(corners, eave, slope)
    local spaces = { %s }
    for i = 1, %s do
      local p, q = corners[i], corners[i + 1] or corners[1]
      for _, angle in ipairs({ slope, 90 }) do
        table.insert(spaces, half_space(plane(p + eave * Z, rotation(q - p, angle) * Z)))
      end
    end
    return intersect(spaces)
  end
]]
local GROUND = "half_space(plane(ORIGIN, -Z))"

local function regular(n, radius)
  local corners = {}
  for i = 1, n do
    corners[i] = polar(radius, 360 * i / n)
  end
  return corners
end

return {
  cases = {
    { regular(8, 4), 6, 60, when = "the plan is regular", public = true },
    { { ORIGIN, point(9, 0), point(2, 6) }, 3, 40, when = "the plan is a triangle", public = true },
    { { point(5, 4), point(15, 4), point(15, 10), point(5, 10) }, 3, 45 },
    { regular(12, 5), 2, 25, when = "the plan is regular" },
  },
  generate = function(random)
    local n, centre = random:integer(4, 8), random:point({ flat = true, whole = true })
    local a, b = random:number(5, 8), random:number(3, 4.5)
    local corners = {}
    for i = 1, n do
      local angle = (i + random:number(0, 0.5)) * 360 / n
      corners[i] = centre + vector(a * cos(angle), b * sin(angle))
    end
    return { corners, random:number(2, 7), random:integer(20, 65) }
  end,
  count = 10,
  mistakes = {
    {
      name = "outward vector not of length 1",
      say = "The longer a wall is, the steeper your roof over it. The length of the edge has got "
        .. "into the roof's normal.",
      code = CARVED:format("#corners", "tan(slope) * distance(p, q)"),
    },
    {
      name = "no roof on the last edge",
      say = "One wall has no roof: the one from the last corner back to the first.",
      code = CARVED:format("#corners - 1", "tan(slope)"),
    },
    {
      name = "walls face inward",
      say = "Nothing is left of your building. That happens when half-spaces face the wrong way: "
        .. "each normal must point out of the building, and the ground's points down.",
      code = [[
        function hall(corners, eave)
          return intersect(extrude(polygon(corners), eave * Z), half_space(plane(ORIGIN - Z, Z)))
        end
      ]],
    },
    {
      name = "no ground",
      say = "Your building is endless: its walls go down for ever. The ground is a half-space "
        .. "too, with a normal that points down. Intersect it with the sides.",
      code = BY_TURNING:format("", "#corners"),
    },
    {
      name = "no side on the last edge",
      say = "One side is missing, wall and roof: the one from the last corner back to the first.",
      code = BY_TURNING:format(GROUND, "#corners - 1"),
    },
  },
  alternatives = { CARVED:format("#corners", "tan(slope)"), BY_TURNING:format(GROUND, "#corners") },
  equivalent = {
    {
      change = "return intersect(sides, ground)",
      because = "The order of these arguments does not matter.",
    },
  },
}
