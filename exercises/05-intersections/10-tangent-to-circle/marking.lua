-- An answer with two gaps: the angle, and the point that a turn by it gives.
local SWING = [[
  function tangents(p, pond)
    local gap = distance(p, pond.centre)
    if gap < pond.radius + 1e-9 then return gap > pond.radius - 1e-9 and { p } or {} end
    local angle, spoke = %s, (p - pond.centre) * pond.radius / gap
    local function touch(turn) return %s end
    return { touch(rotation(Z, angle)), touch(rotation(Z, -angle)) }
  end
]]

return {
  cases = {
    { point(5, 0), circle(ORIGIN, 3), public = true },
    { point(4, 5), circle(point(1, 1), 5), public = true },
    { point(2, 1), circle(point(1, 1), 3), public = true },
    { point(1, 1), circle(point(1, 1), 2) },
    { point(1, -1), circle(point(1, 1), 2) },
    { point(1, 7), circle(point(1, 1), 2), when = "p is due north of the centre" },
    { point(-2.05, 0), circle(ORIGIN, 2) },
    { point(1.95, 0), circle(ORIGIN, 2) },
    { point(0.1 + 0.2, 0), circle(ORIGIN, 0.3) },
  },
  generate = function(random)
    local pond = circle(random:point({ flat = true }), random:number(1, 5))
    local share = random:chance(0.15) and random:number(0.1, 0.9) or random:number(1.1, 4)
    return { pond.centre + random:direction({ flat = true }) * share * pond.radius, pond }
  end,
  kinds = {
    ["p is on the circle"] = function(p, pond)
      return distance(p, pond) < 1e-9
    end,
    ["p is inside the circle"] = function(p, pond)
      return distance(p, pond.centre) < pond.radius - 1e-9
    end,
    ["the circle is centred on the origin"] = function(_, pond)
      return pond.centre == ORIGIN
    end,
  },
  mistakes = {
    {
      name = "ends of a diameter",
      say = "Your points are a quarter turn round from p. A path to either would cut across the "
        .. "pond: the right angle belongs at the touching point.",
      code = SWING:format("90", "pond.centre + turn * spoke"),
    },
    {
      name = "the angle at the gate",
      say = "You turn by the angle that the triangle has at p. The radius must turn by the angle "
        .. "at the centre.",
      code = SWING:format("asin(pond.radius / gap)", "pond.centre + turn * spoke"),
    },
    {
      name = "turned about the origin",
      say = "A rotation swings a point round the origin. Turn the vector from the centre, and add "
        .. "it to the centre afterwards.",
      code = SWING:format("acos(pond.radius / gap)", "turn * (pond.centre + spoke)"),
    },
    {
      name = "radians for degrees",
      say = "The turn is far too small. math.acos gives radians, but rotation takes degrees: use "
        .. "acos.",
      code = SWING:format("math.acos(pond.radius / gap)", "pond.centre + turn * spoke"),
    },
  },
  alternatives = {
    [[
      function tangents(p, pond)
        local out, r = p - pond.centre, pond.radius
        local square = out:dot(out)
        if math.abs(square - r * r) < 1e-12 then return { p } end
        if square < r * r then return {} end
        local middle = pond.centre + out * r * r / square
        local side = Z:cross(out) * r * math.sqrt(square - r * r) / square
        return { middle - side, middle + side }
      end
    ]],
    [[
      function tangents(p, pond)
        local gap = distance(p, pond.centre)
        if gap < pond.radius + 1e-6 then return gap > pond.radius - 1e-6 and { p } or {} end
        return crossings(pond, circle(segment(p, pond.centre):at(0.5), gap / 2))
      end
    ]],
  },
  equivalent = {
    {
      change = "elseif gap <= pond.radius then",
      because = "A gap equal to the radius has been dealt with.",
    },
    {
      change = "if math.abs(gap - pond.radius) <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
