local ramp = wedge(point(-1, -0.5, 0), point(1.2, 0.8, 2))

local script = [[
  function market(stall, nx, ny, bay)
    local stalls = {}
    for j = 1, ny do
      for i = 1, nx do
        local foot = point((i - 1) * bay, (j - 1) * bay)
        local copy = translation(foot - ORIGIN) * stall
        if %s then copy = rotation(%s, 90) * copy end
        stalls[#stalls + 1] = copy
      end
    end
    return %s
  end
]]
local odd, spot = "i % 2 ~= j % 2", "line(foot, Z)"

return {
  cases = {
    { ramp, 2, 2, 4, public = true },
    { ramp, 1, 1, 3, when = "there is one stall" },
    { ramp, 3, 4, 3, when = "there are more than two each way" },
  },
  generate = function(random)
    return { ramp, random:integer(1, 3), random:integer(1, 3), random:number(3, 6) }
  end,
  count = 3,
  mistakes = {
    {
      name = "turned about the origin",
      say = "The turned stalls have swung round the origin. Turn each before you move it.",
      code = script:format(odd, "Z", "stalls"),
    },
    {
      name = "stripes",
      say = "Your stalls alternate in stripes. On a chessboard, both counters decide.",
      code = script:format("i % 2 == 0", spot, "stalls"),
    },
    {
      name = "turned clockwise",
      say = "The right stalls are turned, but clockwise. Check the sign of your angle.",
      code = script:format(odd, "line(foot, -Z)", "stalls"),
    },
    {
      name = "joined into one",
      say = "The stalls are right, but you have joined them into one solid. Return the list.",
      code = script:format(odd, spot, "union(stalls)"),
    },
  },
  alternatives = { script:format(odd, spot, "stalls") },
  equivalent = {
    {
      change = "local turn = rotation(Z, 90 * ((i - j) % 2))",
      because = "the sum and the difference are odd together",
    },
  },
}
