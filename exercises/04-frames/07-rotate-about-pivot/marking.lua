local function returning(value)
  return [[
    function turn(p, pivot, angle)
      local spin, v = rotation(Z, angle), p - pivot
      local flat, back = vector(v.x, v.y), translation(pivot - ORIGIN)
      return ]] .. value .. " end"
end

-- In every case p and the pivot are at different heights, so that a lost height shows.
return {
  cases = {
    { point(3, 1, 4), point(1, 1, 1), 90, public = true },
    { point(2, 0, 1), ORIGIN, 45, when = "the pivot is on the z axis", public = true },
    { point(2, 3, 5), point(2, 3, 1), 60, when = "p is straight above the pivot" },
    { point(4, -1, -2), point(1, 2, 3), -30, when = "the angle is negative" },
    { point(4, 2, 1), point(1, 1, 2), 0, when = "the angle is 0" },
    { point(4, 2, 3), point(-1, 1, 2), 180, when = "the angle is a half turn" },
    { point(1, 5, 0), point(3, 1, 2), 450, when = "the angle is more than a full turn" },
  },
  generate = function(random)
    local pivot, rise = random:point(), random:number(0.5, 5) * random:pick({ 1, -1 })
    return { pivot + random:vector({ flat = true }) + rise * Z, pivot, random:integer(-360, 360) }
  end,
  kinds = {
    ["the pivot is on the z axis"] = function(_, pivot)
      return pivot.x == 0 and pivot.y == 0
    end,
  },
  mistakes = {
    {
      name = "turned about the origin",
      say = "Your point turns about the origin, not the pivot. Measure it from the pivot before "
        .. "you turn it.",
      code = returning("spin * p"),
    },
    {
      name = "not moved back",
      say = "You bring the pivot to the origin and turn, but never take it back.",
      code = returning("ORIGIN + spin * v"),
    },
    {
      name = "there and back swapped",
      say = "Your two slides are the wrong way round. The one that brings the pivot to the origin "
        .. "must act first, and products act right to left.",
      code = returning("back:inverse() * spin * back * p"),
    },
    {
      name = "at the pivot's height",
      say = "Your point ends at the pivot's height. It should keep its own.",
      code = returning("pivot + spin * flat"),
    },
    {
      name = "dropped to the ground",
      say = "Your point has dropped to the ground. It should keep its height.",
      code = returning("point(pivot.x, pivot.y) + spin * flat"),
    },
    {
      name = "pivot's height added",
      say = "The pivot's height has been added to the point's own.",
      code = returning("pivot + spin * flat + p.z * Z"),
    },
    {
      name = "clockwise",
      say = "Your point turns clockwise. Seen from above, a positive angle takes east towards "
        .. "north.",
      code = returning("pivot + spin:inverse() * v"),
    },
    {
      name = "radians for degrees",
      say = "The angle is in degrees, but it has been used as radians. Plain sin and cos take "
        .. "degrees; math.sin and math.cos do not.",
      code = returning("pivot + rotation(Z, math.deg(angle)) * v"),
    },
  },
  alternatives = {
    [[
      function turn(p, pivot, angle)
        local v = p - pivot
        local reach, bearing = vector(v.x, v.y):length(), atan2(v.y, v.x)
        return pivot + (cylindrical(reach, bearing + angle, v.z) - ORIGIN)
      end
    ]],
    returning("rotation(line(pivot, Z), angle) * p"),
    [[
      function turn(p, pivot, angle)
        local x, y = p.x - pivot.x, p.y - pivot.y
        local c, s = math.cos(math.rad(angle)), math.sin(math.rad(angle))
        return point(pivot.x + c * x - s * y, pivot.y + s * x + c * y, p.z)
      end
    ]],
  },
}
