local WALK = [[
  function affected(needs, changed)
    local names, seen = {}, {}
    local function follow(source)
      for name, wanted in pairs(needs) do
        for _, need in ipairs(wanted) do
          if need == source and not seen[name] then table.insert(names, name); %s end
        end
      end
    end
    follow(changed)
    return names
  end
]]

return {
  cases = {
    {
      { span = {}, left = { "span" }, right = { "span" }, tie = { "left", "right" } },
      "span",
      when = "two routes lead to one part",
      public = true,
    },
    { { site = {}, grid = { "site" } }, "grid", when = "nothing needs it", public = true },
    { { a = { "b" }, b = { "c" }, c = { "d" }, d = { "e" }, e = { "f" }, f = {} }, "f" },
    { { a = {}, b = { "a" }, c = { "b" }, d = { "a" } }, "b" },
  },
  generate = function(random)
    local unused = { "beams", "doors", "grid", "posts", "roof", "site", "stair", "walls" }
    local names, needs = {}, {}
    for i = 1, random:integer(3, 8) do
      names[i] = table.remove(unused, random:integer(1, #unused))
      needs[names[i]] = {}
      for j = 1, i - 1 do
        if random:chance(0.45) then
          table.insert(needs[names[i]], names[j])
        end
      end
    end
    return { needs, names[random:integer(1, 3)] }
  end,
  mistakes = {
    {
      name = "one step only",
      say = "You find the parts that need the changed one directly. They change too, so the "
        .. "parts that need them are affected as well.",
      code = WALK:format(""),
    },
    {
      name = "a part listed twice",
      say = "When two routes lead to a part, you list it twice. Remember which you have seen.",
      code = WALK:format("follow(name)"),
    },
    {
      name = "upstream",
      say = "Those are the parts that the changed one is made from. A change flows the other way.",
      code = "function affected(needs, changed) return needs[changed] end",
    },
  },
  alternatives = {
    WALK:format("seen[name] = true; follow(name)"),
    [[
      function affected(needs, changed)
        local function depends(name)
          for _, need in ipairs(needs[name]) do
            if need == changed or depends(need) then return true end
          end
        end
        local names = {}
        for name in pairs(needs) do
          if depends(name) then table.insert(names, name) end
        end
        return names
      end
    ]],
  },
}
