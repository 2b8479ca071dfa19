local SEEK = [[
  function seek(measure, target, low, high)
    local first, last = measure(low), measure(high)
    if %s and (first - target) * (last - target) > 0 then return nil end
    while high - low > 0.001 do
      local middle = (low + high) / 2
      if (measure(middle) < target) == (%s) then low = middle else high = middle end
    end
    return (low + high) / 2
  end
]]

-- The probe reads a plot at x / 10, so its control points are evenly spaced from 0 to 10.
-- Every slope is 0.01 or more, so a measure within 1e-6 of the target also gives a right x.
local function plot(a, b, c)
  return bezier({ point(0, a), point(5, b), point(10, c) })
end

return {
  cases = {
    { plot(1, 6, 15), 4, 0, 10, public = true },
    { plot(1, 6, 15), 16, 0, 10, when = "the target is out of reach", public = true },
    { plot(16, 7, 2), 1, 0, 10, when = "the target is out of reach" },
    { plot(1, 6, 15), 1, 0, 10, when = "the target is at an end" },
    { plot(1, 6, 15), 15, 0, 10, when = "the target is at an end" },
    { plot(16, 8, 2), 16, 0, 10, when = "the target is at an end" },
    { plot(0, 6, 16), 7, 0, 10, when = "the answer is halfway" },
    { plot(2, 2.05, 2.12), 2.04, 0, 10, when = "the measure changes slowly", public = true },
  },
  count = 25,
  generate = function(random)
    local sense, start = random:pick({ 1, -1 }), random:number(-3, 6)
    local middle = start + sense * random:number(5, 12)
    local measure = plot(start, middle, middle + sense * random:number(5, 12))
    local low, high = random:integer(1, 3), random:integer(7, 9)
    local x = random:chance(0.2) and random:pick({ 0.3, 9.7 }) or random:number(3.2, 6.8)
    return { measure, measure:at(x / 10).y, low, high }
  end,
  kinds = {
    ["the measure rises"] = function(measure)
      return measure.to.y > measure.from.y
    end,
  },
  mistakes = {
    {
      name = "taken to rise",
      say = "When the measure falls, you keep the wrong half. Compare the two ends to see which "
        .. "way it goes.",
      code = SEEK:format("true", "true"),
    },
    {
      name = "never gives up",
      say = "When the target is out of reach you return the nearest end, as if it were an "
        .. "answer. Check the ends before you search.",
      code = SEEK:format("false", "first < last"),
    },
    {
      name = "stops when the measure is near",
      say = "You stop once the measure is near the target, but where it changes slowly x is still "
        .. "far off. Go on until the range itself is narrow.",
      code = [[
        function seek(measure, target, low, high)
          local first, last = measure(low), measure(high)
          if (first - target) * (last - target) > 0 then return nil end
          while true do
            local middle = (low + high) / 2
            local over = measure(middle) - target
            if math.abs(over) < 0.001 then return middle end
            if (over < 0) == (first < last) then low = middle else high = middle end
          end
        end
      ]],
    },
  },
  alternatives = {
    SEEK:format("true", "first < last"),
    [[
      function seek(measure, target, low, high)
        local function holds(a, b) return (measure(a) - target) * (measure(b) - target) <= 0 end
        if not holds(low, high) then return nil end
        while high - low > 0.0005 do
          local marks, i = series(low, high, 11), 1
          while not holds(marks[i], marks[i + 1]) do i = i + 1 end
          low, high = marks[i], marks[i + 1]
        end
        return high
      end
    ]],
  },
  equivalent = {
    {
      change = "if measure(low) >= measure(high) then",
      because = "the two ends never measure the same",
    },
    {
      change = "while math.abs(over - under) >= 1e-9 do",
      because = "one more halving changes nothing that shows",
    },
    {
      change = "if measure(middle) <= target then",
      because = "an exact hit stays at one end of the range either way",
    },
  },
}
