local function script(ending)
  return ([[
    function scroll(eye, radius, shrink, n)
      local right, pegs = {}, {}
      for i = 0, n - 1 do
        local p = eye + (polar(radius * shrink ^ i, 90 - 90 * i) - ORIGIN)
        table.insert(right, p)
        table.insert(pegs, 1, p)
        table.insert(pegs, point(-p.x, -p.y))
      end
      local k = 1 / (radius * shrink ^ (n - 1))
      %s
    end
  ]]):format(ending)
end

local function with_tips(first, last)
  local ending = "return clothoid(pegs, { curvatures = { [1] = %s, [#pegs] = %s } })"
  return script(ending:format(first, last))
end

return {
  cases = {
    { point(4, 0), 2, 0.75, 3, public = true },
    { point(6, -1), 2, 0.85, 6, when = "the eye is off the x axis" },
  },
  generate = function(random)
    local radius = random:number(1.5, 3)
    local eye = point(radius * random:number(2, 3), random:number(-0.5, 0.5))
    return { eye, radius, random:number(0.7, 0.9), random:integer(3, 5) }
  end,
  count = 3,
  mistakes = {
    {
      name = "straight tips",
      say = "Your bar goes straight at its tips, as a clothoid does unless it is told otherwise. "
        .. "Fix the curvature at both ends.",
      code = script("return clothoid(pegs)"),
    },
    {
      name = "both tips turn left",
      say = "One tip flicks the wrong way. Follow the bar from end to end: it turns left in one "
        .. "curl and right in the other.",
      code = with_tips("k", "k"),
    },
    {
      name = "radius for curvature",
      say = "Your tips bend by the wrong amount. The option wants a curvature, not a radius.",
      code = with_tips("1 / k", "-1 / k"),
    },
    {
      name = "tip shrunk once too often",
      say = "Your tips curl a little too tightly. The first peg is not shrunk at all, so count "
        .. "again how often the last one is.",
      code = with_tips("k / shrink", "-k / shrink"),
    },
  },
  alternatives = {
    with_tips("k", "-k"),
    script([[
      table.insert(right, 1, ORIGIN)
      local half = clothoid(right, { curvatures = { [n + 1] = -k } })
      return join({ (rotation(Z, 180) * half):reversed(), half })
    ]]),
  },
  equivalent = {
    { change = "for i = 0, n do", because = "the next turn of the loop replaces both extra pegs" },
    {
      change = "local k = 1 / distance(pegs[2 * n], eye)",
      because = "a distance is the same both ways",
    },
  },
}
