return {
  title = "Seek a goal",
  task = [[
    Write `seek(measure, target, low, high)`. The function `measure(x)`, shown as a curve, gives a
    number. From `low` to `high` it only rises or only falls.

    Return the `x` at which it equals `target`, or `nil` if it never does. That may be `low` or
    `high` itself. Your `x` must be within 0.001 of the true one, however slowly `measure` changes.

    Call `measure` at most 200 times, and only from `low` to `high`.
  ]],
  call = "seek(measure, target, low, high)",
  probe = [[
    function(seek, plot, target, low, high)
      local calls = 0
      local function measure(x)
        calls = calls + 1
        if calls > 200 then
          error("measure was called more than 200 times. Halve the range at each step.", 0)
        elseif type(x) ~= "number" or not (x > low - 1e-9 and x < high + 1e-9) then
          error("measure takes a number from low to high, and was given " .. tostring(x) .. ".", 0)
        end
        return plot:at(clamp(x / 10, 0, 1)).y
      end
      return seek(measure, target, low, high)
    end
  ]],
  example = { bezier({ point(0, 15), point(5, 5), point(10, 0) }), 5, 1, 9 },
  forbidden = { "goal_seek" },
  tolerance = { absolute = 0.001 },
  diagram = {
    given = function(plot, target, low, high)
      draw(plot, { label = "measure" })
      draw(segment(point(0, target), point(10, target)), { colour = "orange", label = "target" })
      draw(point(low, 0), { label = "low" })
      draw(point(high, 0), { label = "high" })
    end,
    answer = function(x, plot)
      draw(segment(point(x, 0), point(x, plot:at(x / 10).y)), { colour = "blue", label = "x" })
    end,
  },
  hints = {
    "Measure both ends first. They tell you whether the target is in reach, and whether the "
      .. "measure rises or falls.",
    "Measure the middle, and keep the half that holds the target. Forty halvings are plenty.",
    "If the measure rises and the middle is under the target, the middle becomes `low`. If it "
      .. "falls, it is the other way round.",
  },
}
