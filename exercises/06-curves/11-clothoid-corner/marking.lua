local function script(place, share)
  return ([[
    function kerb(length, turn, n)
      local points = { ORIGIN }
      for i = 1, n do
        local u = (%s) / n
        table.insert(points, points[i] + rotation(Z, turn * (%s)) * (length / n * X))
      end
      return points
    end
  ]]):format(place, share)
end

local EASED = "2 * u ^ 2 - 4 * math.max(0, u - 0.5) ^ 2"

return {
  cases = {
    { 2, 80, 2, public = true },
    { 10, -60, 5, when = "the path turns right", public = true },
    { 8, 0, 4, when = "the path does not turn" },
    { 3, 90, 1, when = "there is one stone" },
    { 30, 180, 41, when = "the path is a hairpin" },
  },
  generate = function(random)
    return { random:number(4, 30), random:number(-170, 170), random:integer(3, 16) }
  end,
  count = 16,
  kinds = {
    ["the path turns right"] = function(_, turn)
      return turn < 0
    end,
  },
  mistakes = {
    {
      name = "a circular arc",
      say = "Your heading grows evenly, which makes a circle. It is the curvature that should "
        .. "grow evenly.",
      code = script("i - 0.5", "u"),
    },
    {
      name = "never eases out",
      say = "Your path tightens all the way to its end. From half way it should straighten again.",
      code = script("i - 0.5", "u ^ 2"),
    },
    {
      name = "heading at the far end",
      say = "Your stones turn too soon. Each takes the heading at its far end, not its middle.",
      code = script("i", EASED),
    },
    {
      name = "heading at the near end",
      say = "Your stones turn too late. Each takes the heading at its near end, not its middle.",
      code = script("i - 1", EASED),
    },
  },
  alternatives = {
    script("i - 0.5", EASED),
    [[
      function kerb(length, turn, n)
        local points = { ORIGIN }
        for i = 1, n do
          local u = (2 * i - 1) / n - 1
          local heading = turn * (0.5 + u - u * math.abs(u) / 2)
          points[i + 1] = points[i] + rotation(Z, heading) * X * length / n
        end
        return points
      end
    ]],
  },
  equivalent = {
    { change = "if u <= 0.5 then", because = "the halves agree where they meet" },
  },
}
