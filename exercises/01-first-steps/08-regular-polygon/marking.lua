local function lost_to_rounding(angles)
  return {
    name = "last angle lost to rounding",
    say = "One side is lost for some n. If your loop adds up angles, rounding can carry it just "
      .. "past its end. Count in whole numbers, and multiply to get each angle.",
    code = ([[
      function outline(n, radius)
        local step = 360 / n
        for a = %s do draw(segment(polar(radius, a), polar(radius, a + step))) end
      end
    ]]):format(angles),
  }
end

return {
  cases = {
    { 3, 2, public = true },
    { 4, 1 },
    { 7, 2.5, when = "n does not divide 360 evenly" },
    { 5, 0.02, when = "the radius is very small" },
    { 24, 300 },
  },
  generate = function(random)
    return { random:integer(3, 16), random:number(0.5, 20) }
  end,
  count = 12,
  kinds = {
    ["n does not divide 360 evenly"] = function(n)
      return 360 % n ~= 0
    end,
    ["n is 6"] = function(n)
      return n == 6
    end,
  },
  mistakes = {
    {
      name = "not closed",
      say = "The last corner must be joined back to the first.",
      code = [[
        function outline(n, radius)
          for i = 1, n - 1 do
            draw(segment(polar(radius, (i - 1) * 360 / n), polar(radius, i * 360 / n)))
          end
        end
      ]],
    },
    {
      name = "spokes for sides",
      say = "These are spokes from the centre. A side runs from one corner to the next.",
      code = [[
        function outline(n, radius)
          for i = 1, n do
            draw(segment(ORIGIN, polar(radius, i * 360 / n)))
          end
        end
      ]],
    },
    {
      name = "corners not joined",
      say = "The corners are right. Now join them up: the task asks for the sides, and no dots.",
      code = "function outline(n, radius) for i = 1, n do draw(polar(radius, i * 360 / n)) end end",
    },
    lost_to_rounding("0, 360 - step, step"),
    lost_to_rounding("step, 360, step"),
    {
      name = "polyline for polygon",
      say = "The last corner must be joined back to the first. A polyline leaves that side open.",
      code = [[
        function outline(n, radius)
          local corners = {}
          for i = 1, n do corners[i] = polar(radius, i * 360 / n) end
          draw(polyline(corners))
        end
      ]],
    },
  },
  alternatives = {
    [[
      function outline(n, radius)
        corners = {}
        for angle = 0, 360, 360 / n do table.insert(corners, polar(radius, angle)) end
        draw(polygon(corners))
      end
    ]],
    [[
      function outline(n, radius)
        for i = 0, n - 1 do
          local a, b = 2 * math.pi * i / n, 2 * math.pi * (i + 1) / n
          draw(segment(point(radius * math.cos(b), radius * math.sin(b)),
            point(radius * math.cos(a), radius * math.sin(a))), "red")
        end
      end
    ]],
  },
}
