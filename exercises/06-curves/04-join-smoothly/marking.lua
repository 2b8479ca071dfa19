local function script(second, third)
  return ([[
    function blend(a, b)
      local u, v = bezier(a):derivative(1), bezier(b):derivative(0)
      return { a[#a], a[#a] + %s, b[1] + %s, b[1] }
    end
  ]]):format(second, third)
end

local cubic = { point(0, 0), point(1, 2), point(3, 2), point(4, 1) }

return {
  cases = {
    { cubic, { point(8, 0), point(9, 1), point(10, 1), point(11, 0) }, public = true },
    {
      { point(0, 0), point(3, 0) },
      { point(6, 3), point(6, 9) },
      when = "both rails are straight",
      public = true,
    },
    { cubic, cubic, when = "the blend closes a loop" },
  },
  generate = function(random)
    return { random:points(random:integer(2, 5)), random:points(random:integer(2, 5)) }
  end,
  count = 24,
  kinds = {
    ["both rails are cubics"] = function(a, b)
      return #a == 4 and #b == 4
    end,
  },
  mistakes = {
    {
      name = "legs copied",
      say = "Equal legs give equal speeds only if the degrees are equal too. Match the velocities.",
      code = script("(a[#a] - a[#a - 1])", "(b[1] - b[2])"),
    },
    {
      name = "velocity used as the leg",
      say = "The directions are right, but your blend is too fast at its ends. A cubic's velocity "
        .. "is longer than its leg.",
      code = script("u", "-v"),
    },
    {
      name = "arrives backwards",
      say = "Your blend overshoots and meets b head on. Its third point should come before b.",
      code = script("u / 3", "v / 3"),
    },
  },
  alternatives = { script("u / 3", "-v / 3") },
}
