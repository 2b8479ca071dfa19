local function returning(tip)
  return ([[
    function boom_tip(p, target, reach)
      local v = target - p
      if v:length() < 1e-6 then return p end
      return %s
    end
  ]]):format(tip)
end

return {
  cases = {
    { point(1, 0, 1), point(3, 1, 3), 6, when = "the tip is past the target", public = true },
    { point(2, 1), point(2, 1), 3, when = "p and target are the same point", public = true },
    { point(2, 1), point(2, 1, 1), 5, when = "the target is 1 away" },
    { point(1, 2, 3), point(4, 0, 1), 0, when = "reach is 0" },
    { ORIGIN, point(0.01, 0.02, -0.02), 3, when = "the target is very near" },
  },
  generate = function(random)
    local p = random:point()
    return { p, p + random:vector(), random:number(0.5, 12) }
  end,
  count = 20,
  kinds = {
    ["p and target are the same point"] = function(p, target)
      return p == target
    end,
    ["the tip is past the target"] = function(p, target, reach)
      return p ~= target and reach > distance(p, target)
    end,
  },
  mistakes = {
    {
      name = "not made 1 long",
      say = "Your boom grows with the distance to the target. Make the direction 1 long before "
        .. "you multiply it by reach.",
      code = returning("p + reach * v"),
    },
    {
      name = "reach not used",
      say = "The direction is right, but your boom is always 1 long. Stretch it.",
      code = returning("p + v / v:length()"),
    },
    {
      name = "the move, not the tip",
      say = "That is the move along the boom. Make it from p, and return the point where it ends.",
      code = returning("reach * v / v:length()"),
    },
  },
  alternatives = {
    returning("target - v * (1 - reach / math.sqrt(v.x ^ 2 + v.y ^ 2 + v.z ^ 2))"),
    [[
      function boom_tip(p, target, reach)
        if p == target then return target end
        return p + (target - p) * (reach / distance(p, target))
      end
    ]],
  },
}
