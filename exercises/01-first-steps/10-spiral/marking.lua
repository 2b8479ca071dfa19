local function looping(count, place)
  return ([[
    function spiral(steps, radius, turn, rise)
      local points = {}
      for i = %s do table.insert(points, %s) end
      return points
    end
  ]]):format(count, place)
end

-- Turns and rises are exact in binary, so that a loop which steps by either ends on the last point.
return {
  cases = {
    { 4, 1, 90, 0.5, public = true },
    { 6, 2, -30, 0.25, when = "the stair turns clockwise", public = true },
    { 1, 1.5, 20, 0.125, when = "there is only one step" },
    { 30, 1.2, 30, 0.1875, when = "the stair goes round more than once" },
  },
  generate = function(random)
    local turn = random:integer(10, 40) * random:pick({ 1, -1 })
    return { random:integer(2, 20), random:number(1, 4), turn, random:integer(4, 10) / 32 }
  end,
  count = 12,
  kinds = {
    ["the stair turns clockwise"] = function(_, _, turn)
      return turn < 0
    end,
  },
  mistakes = {
    {
      name = "no point on the ground",
      say = "The point on the ground is missing. It comes before any step has been taken.",
      code = looping("1, steps", "cylindrical(radius, i * turn, i * rise)"),
    },
    {
      name = "one step short",
      say = "The stair stops one step short. It has one more point than it has steps.",
      code = looping("0, steps - 1", "cylindrical(radius, i * turn, i * rise)"),
    },
    {
      name = "does not climb",
      say = "Your points go round, but all at one height. The height must grow with the count.",
      code = looping("0, steps", "cylindrical(radius, i * turn, rise)"),
    },
    {
      name = "always one full turn",
      say = "Your stair always goes round exactly once. Here the angle of a step is given: turn.",
      code = looping("0, steps", "cylindrical(radius, i * 360 / steps, i * rise)"),
    },
    {
      name = "only the first point",
      say = "Only the bottom point is there. Add the others in a loop, and return after its end.",
      code = looping("0, 0", "point(radius, 0, 0)"),
    },
  },
  alternatives = {
    looping("0, steps * turn, turn", "point(radius * cos(i), radius * sin(i), i / turn * rise)"),
    [[
      function spiral(steps, radius, turn, rise)
        list = { point(radius, 0) }
        angle = 0
        for i = 1, steps do
          angle = angle + turn
          flat = polar(radius, angle)
          list[i + 1] = point(flat.x, flat.y, list[i].z + rise)
        end
        return list
      end
    ]],
  },
}
