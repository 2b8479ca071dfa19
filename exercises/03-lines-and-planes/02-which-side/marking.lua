return {
  cases = {
    { line(point(5, 1), vector(-2, 0)), point(3, 4), public = true },
    { line(point(1, 1), vector(2, 1)), point(5, 3), when = "p is on the line", public = true },
    { line(point(2, 3), Y), point(2, 3), when = "p is on the line" },
    { line(point(2, 3), Y), point(2, -4), when = "p is on the line" },
    {
      line(point(0.1, 0.2), vector(0.1, 0.3)), point(0.8, 2.3),
      when = "rounding leaves p a hair off the line",
    },
    {
      line(point(0.1, 0.2), vector(-0.1, -0.3)), point(0.8, 2.3),
      when = "rounding leaves p a hair off the line",
    },
    { line(point(0, 1), X), point(3, 1.02), when = "p is close to the line" },
    { line(point(0, 1), X), point(3, 0.98), when = "p is close to the line" },
  },
  generate = function(random)
    local l = random:line({ flat = true, whole = true })
    local off = Z:cross(l.direction:unit()) * random:integer(1, 6) * random:pick({ 1, -1 })
    return { l, l:at(random:integer(-2, 2)) + (random:chance(0.15) and 0 or 1) * off }
  end,
  kinds = {
    ["p is on the line"] = function(l, p)
      return distance(p, l) < 1e-9
    end,
  },
  mistakes = {
    {
      name = "left and right swapped",
      say = "Left and right are swapped. The order of a cross product matters: it turns from the "
        .. "first vector to the second.",
      code = [[
        function side(l, p)
          local turn = (p - l.origin):cross(l.direction).z
          return turn > 1e-9 and "left" or turn < -1e-9 and "right" or "on"
        end
      ]],
    },
    {
      name = "no allowance for rounding",
      say = "Rounding can leave a tiny number where 0 was meant. Count anything between -1e-9 and "
        .. "1e-9 as on the line.",
      code = [[
        function side(l, p)
          local turn = l.direction:cross(p - l.origin).z
          return turn > 0 and "left" or turn < 0 and "right" or "on"
        end
      ]],
    },
    {
      name = "measured from the world origin",
      say = "This works only for a line through (0, 0). Look towards p from a point on the line.",
      code = [[
        function side(l, p)
          local turn = l.direction:cross(p - ORIGIN).z
          return turn > 1e-9 and "left" or turn < -1e-9 and "right" or "on"
        end
      ]],
    },
    {
      name = "ahead taken for left",
      say = "This tells whether p is ahead or behind, as a dot product with the direction does. "
        .. "You need to know which way you turn to face it.",
      code = [[
        function side(l, p)
          local turn = l.direction:dot(p - l.origin)
          return turn > 1e-9 and "left" or turn < -1e-9 and "right" or "on"
        end
      ]],
    },
  },
  alternatives = {
    [[
      function side(l, p)
        local left = vector(-l.direction.y, l.direction.x):unit()
        local gap = left:dot(p - l:at(1))
        if math.abs(gap) < 1e-12 then return "on" end
        return gap > 0 and "left" or "right"
      end
    ]],
  },
  equivalent = {
    {
      change = "if turn >= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
    {
      change = "elseif turn <= -1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
