local function looping(count, top)
  return ([[
    function colonnade(n, radius, height)
      local step, tops = 360 / n, {}
      for i = %s do table.insert(tops, %s) end
      return tops
    end
  ]]):format(count, top)
end

return {
  cases = {
    { 4, 2, 5, public = true },
    { 3, 2, 2.5, when = "n is odd", public = true },
    { 7, 3, 4, when = "n does not divide 360 evenly" },
    { 32, 20, 9 },
  },
  generate = function(random)
    return { random:integer(3, 16), random:number(2, 12), random:number(2, 9) }
  end,
  count = 12,
  kinds = {
    ["n is odd"] = function(n)
      return n % 2 == 1
    end,
    ["n does not divide 360 evenly"] = function(n)
      return 360 % n ~= 0
    end,
    ["n is 8"] = function(n)
      return n == 8
    end,
  },
  mistakes = {
    {
      name = "a column in the way in",
      say = "The spacing is right, but a column stands on the x axis. Turn the whole ring, until "
        .. "the axis is halfway between two.",
      code = looping("1, n", "cylindrical(radius, i * step, height)"),
    },
    {
      name = "a doubled column",
      say = "Two columns stand on one spot, a full turn apart. The loop runs once too often.",
      code = looping("0, n", "cylindrical(radius, (i + 0.5) * step, height)"),
    },
    {
      name = "feet for tops",
      say = "Those are the feet of the columns. polar stays on the ground; the tops need a height.",
      code = looping("1, n", "polar(radius, (i - 0.5) * step)"),
    },
    {
      name = "half a degree for half a step",
      say = "The ring is turned by only half a degree. It needs half the angle between columns.",
      code = looping("1, n", "cylindrical(radius, i * step - 0.5, height)"),
    },
    {
      name = "a doubled column, before the way in",
      say = "Two columns stand on one spot, a full turn apart. The loop runs once too often.",
      code = looping("0, n", "cylindrical(radius, (i - 0.5) * step, height)"),
    },
  },
  alternatives = {
    looping("step / 2, 360, step", "point(radius * cos(i), radius * sin(i), height)"),
    looping("0, n - 1", "cylindrical(radius, -180 / n - i * step, height)"),
  },
  equivalent = {
    {
      change = "table.insert(tops, cylindrical(radius, (i + 0.5) * step, height))",
      because = "the same ring starts one column later",
    },
    {
      change = "table.insert(tops, cylindrical(radius, (i - 1.5) * step, height))",
      because = "the same ring starts one column sooner",
    },
  },
}
