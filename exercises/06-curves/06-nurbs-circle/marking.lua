local function script(changes)
  return ([[
    function window(centre, radius, n)
      local points, weights, knots = {}, {}, {}
      for i = 0, 2 * n do
        local corner = i %% 2 == 1
        points[i + 1] = centre + (polar(corner and %s or radius, i * 180 / n) - ORIGIN)
        weights[i + 1] = corner and %s or 1
      end
      for i = 1, %s do knots[i] = math.max(0, math.min(n, %s)) end
      return points, weights, knots
    end
  ]]):format(
    changes.reach or "radius / cos(180 / n)",
    changes.weight or "sin(90 - 180 / n)",
    changes.count or "2 * n + 4",
    changes.knot or "i // 2 - 1"
  )
end

return {
  cases = {
    { ORIGIN, 1, 4, when = "there are four arcs", public = true },
    { point(2, 1, 3), 2, 3, public = true },
    { point(-1, 4), 0.05, 12, when = "the window is very small" },
  },
  generate = function(random)
    return { random:point(), random:number(0.5, 8), random:integer(3, 9) }
  end,
  count = 12,
  kinds = {
    ["there are four arcs"] = function(_, _, n)
      return n == 4
    end,
  },
  mistakes = {
    {
      name = "all weights 1",
      say = "With equal weights each piece is a parabola, and bulges. The corners must pull less.",
      code = script({ weight = "1" }),
    },
    {
      name = "whole angle in the weight",
      say = "Your corners' weight comes from an arc's whole angle. Look again at the right-angled "
        .. "triangle between the centre, an end and the corner.",
      code = script({ weight = "cos(360 / n)" }),
    },
    {
      name = "corners on the circle",
      say = "Your corners are on the circle. They belong outside it, where two tangents meet.",
      code = script({ reach = "radius" }),
    },
    {
      name = "even knots",
      say = "Your knots are evenly spaced, so the curve misses the ends of the arcs. Repeat a "
        .. "knot to pin the curve to a control point.",
      code = script({ knot = "(i - 3) * n / (2 * n - 1)" }),
    },
    {
      name = "inner knots once",
      say = "Your list of knots is too short. Where two arcs meet, the knot must come as many "
        .. "times as the degree.",
      code = script({ knot = "i - 3", count = "n + 5" }),
    },
  },
  alternatives = {
    script({}),
    [[
      function window(centre, radius, n)
        local points, weights, knots = { centre + radius * X }, { 1 }, { 0, 0, 0 }
        local turn = rotation(line(centre, Z), 360 / n)
        local corner = points[1] + radius * tan(180 / n) * Y
        for i = 1, n do
          points[2 * i], weights[2 * i] = corner, radius / distance(centre, corner)
          points[2 * i + 1], weights[2 * i + 1] = turn * points[2 * i - 1], 1
          knots[2 * i + 2], knots[2 * i + 3], knots[2 * i + 4] = i, i, i
          corner = turn * corner
        end
        return points, weights, knots
      end
    ]],
  },
}
