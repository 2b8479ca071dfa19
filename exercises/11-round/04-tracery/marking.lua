local script = [[
  local function lancet(x, w, e)
    local top = 2 + math.sqrt(w * w + 2 * w * e)
    return pointed_arch(box(point(x - w, 0, 0), point(x + w, 0.2, top)), e).opening
  end

  function tracery(w, e, bar)
    local r = (w + e) / 2
    local eye = (4 * r ^ 2 - e ^ 2) / (6 * r)
    local z = 2 + %s
    local plate = lancet(0, w + bar, e)
    for side = -1, 1, 2 do
      plate = subtract(plate, lancet(side * w / 2, w / 2 - bar, %s))
    end
    return subtract(plate, cylinder(point(0, 1, z), point(0, -1, z), %s, { sides = %d }))
  end
]]
local height = "math.sqrt((w + e - eye) ^ 2 - e ^ 2)"

return {
  cases = {
    { 1.5, 0, 0.1, when = "the arches are round", public = true },
    { 1.2, 1.2, 0.15, when = "the arches are equilateral" },
    { 1, 1.8, 0.1, when = "the centres are outside the arch" },
  },
  generate = function(random)
    local w = random:number(1.2, 2.5)
    return { w, w * random:number(0.3, 1.2), random:number(0.1, 0.2) }
  end,
  count = 2,
  mistakes = {
    {
      name = "eye under the apex",
      say = "Your eye is too high. It touches the arch on both sides, and does not reach the apex.",
      code = script:format("math.sqrt(w * w + 2 * w * e) - eye", "e / 2", "eye - bar", 32),
    },
    {
      name = "lights too sharp",
      say = "Your lights are sharper than the main arch. At half size, e is halved too.",
      code = script:format(height, "e", "eye - bar", 32),
    },
    {
      name = "eye not shrunk",
      say = "Your eye is in the right place, but too large. Shrink it by `bar`, like the lights.",
      code = script:format(height, "e / 2", "eye", 32),
    },
  },
  alternatives = {
    script:format(height, "e / 2", "eye - bar", 32),
    script:format(height, "e / 2", "eye - bar", 50),
    [[
      local function cylinder(p, q, radius)
        local corners = {}
        for i = 1, 24 do
          corners[i] = p + radius * vector(cos(15 * i), 0, sin(15 * i))
        end
        return extrude(polygon(corners), q - p)
      end
    ]] .. script:format(height, "e / 2", "eye - bar", 24),
  },
  equivalent = {
    {
      change = "return pointed_arch(box(point(x + w, 0.2, top), point(x - w, 0, 0)), e).opening",
      because = "a box is the same from either corner",
    },
    {
      change = "local hole = cylinder(centre + 0.2 * Y, centre, eye - bar)",
      because = "a cylinder is the same from either end",
    },
    {
      change = "local hole = cylinder(centre, centre + 1.2 * Y, eye - bar)",
      because = "the cutter only sticks out further",
    },
    {
      change = "return subtract(plate, translation(-w * X) * light, light, hole)",
      because = "cutters may come in any order",
    },
    {
      change = "return subtract(plate, light, hole, translation(-w * X) * light)",
      because = "cutters may come in any order",
    },
  },
}
