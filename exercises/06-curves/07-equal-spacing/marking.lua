local function script(last, measure)
  return ([[
    function posts(c, n)
      local points = { c.from }
      for i = 1, %s do
        local t, step = 0.5, 0.25
        for _ = 1, 14 do
          t = %s < c:length() * i / n and t + step or t - step
          step = step / 2
        end
        points[i + 1] = c:at(t)
      end
      return points
    end
  ]]):format(last, measure)
end

return {
  cases = {
    { bezier({ ORIGIN, point(1, 0), point(12, 0) }), 4, when = "c is straight", public = true },
    { arc(ORIGIN, 5, 0, 270), 3, when = "c is an arc", public = true },
    { bezier({ ORIGIN, point(2, 5), point(9, 0) }), 1, when = "there is one bay" },
    { bezier({ ORIGIN, ORIGIN, point(3, 4), point(8, 0) }), 3, when = "c starts from rest" },
  },
  generate = function(random)
    local points = {}
    for i = 1, random:integer(3, 4) do
      points[i] = point(i * i, random:number(-3, 3), random:number(-1, 1))
    end
    return { bezier(points), random:integer(2, 5) }
  end,
  count = 6,
  mistakes = {
    {
      name = "equal steps of t",
      say = "Your posts are at equal steps of t, so they crowd where the curve moves slowly. "
        .. "Search for the t that gives each length.",
      code = "function posts(c, n) return c:divide(n) end",
    },
    {
      name = "last post missing",
      say = "The last post is missing. A fence has one more post than it has bays.",
      code = script("n - 1", "c:length(0, t)"),
    },
    {
      name = "measured in a straight line",
      say = "You measure straight from the start to each post. Measure along the curve.",
      code = script("n", "distance(c.from, c:at(t))"),
    },
  },
  alternatives = {
    [[
      function posts(c, n)
        local steps, run = 200, { [0] = 0 }
        for i = 1, steps do
          run[i] = run[i - 1] + distance(c:at((i - 1) / steps), c:at(i / steps))
        end
        local points, j = {}, 1
        for i = 0, n do
          local wanted = run[steps] * (i / n)
          while run[j] < wanted do j = j + 1 end
          points[i + 1] = c:at((j - (run[j] - wanted) / (run[j] - run[j - 1])) / steps)
        end
        return points
      end
    ]],
  },
  equivalent = {
    { change = "local low, high = 0, 2", because = "the first halving tries t = 1" },
    { change = "for _ = 2, 20 do", because = "the search is still far finer than the tolerance" },
    { change = "for _ = 0, 20 do", because = "the search is still far finer than the tolerance" },
    { change = "for _ = 1, 21 do", because = "the search is still far finer than the tolerance" },
    { change = "if c:length(middle, 0) < wanted then", because = "a length is the same both ways" },
    {
      change = "if c:length(0, middle) <= wanted then",
      because = "on a tie, both halves hold the answer",
    },
  },
}
