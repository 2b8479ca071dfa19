local PASSES = [[
  function order(needs)
    local names, placed = {}, {}
    for _ = 1, %d do
      for name, wanted in pairs(needs) do
        local ready = not placed[name]
        for _, need in ipairs(wanted) do ready = ready and placed[need] end
        if ready then placed[name] = true; table.insert(names, name) end
      end
    end
    %s
    return names
  end
]]
local CHECK = "for name in pairs(needs) do if not placed[name] then return nil end end"

return {
  cases = {
    {
      { roof = { "walls" }, walls = { "roof" }, site = {} },
      when = "there is a cycle",
      public = true,
    },
    { { door = {}, lamp = {} }, when = "no part needs another", public = true },
    { { stair = { "stair" } }, when = "there is a cycle" },
    { { a = { "b", "c" }, b = { "d" }, c = { "d" }, d = {} } },
    { { a = { "b" }, b = { "c" }, c = { "d" }, d = { "e" }, e = { "f" }, f = { "g" }, g = {} } },
    { {}, when = "there are no parts" },
  },
  generate = function(random)
    local unused = { "beams", "doors", "grid", "posts", "roof", "site", "stair", "walls" }
    local names, needs = {}, {}
    for i = 1, random:integer(2, 8) do
      names[i] = table.remove(unused, random:integer(1, #unused))
      needs[names[i]] = {}
      for j = 1, i - 1 do
        if random:chance(0.45) then
          table.insert(needs[names[i]], names[j])
        end
      end
    end
    if random:chance(0.25) then
      table.insert(needs[names[1]], names[#names])
    end
    return { needs }
  end,
  mistakes = {
    {
      name = "one pass",
      say = "A part that is not ready at first may be ready later. Go through the parts again, "
        .. "until a pass places nothing new.",
      code = PASSES:format(1, CHECK),
    },
    {
      name = "cycle not noticed",
      say = "Parts that wait on a cycle are never placed. When some are left over, return nil.",
      code = PASSES:format(20, ""),
    },
  },
  alternatives = {
    [[
      function order(needs)
        local names, state, all = {}, {}, {}
        local function visit(name)
          if state[name] then return state[name] == "done" end
          state[name] = "open"
          for _, need in ipairs(needs[name]) do
            if not visit(need) then return false end
          end
          state[name] = "done"
          table.insert(names, name)
          return true
        end
        for name in pairs(needs) do table.insert(all, 1, name) end
        for _, name in ipairs(all) do
          if not visit(name) then return nil end
        end
        return names
      end
    ]],
    [[
      function order(needs)
        local depth, names = {}, {}
        for name in pairs(needs) do depth[name] = 0; table.insert(names, 1, name) end
        for _ = 1, #names do
          for name, wanted in pairs(needs) do
            for _, need in ipairs(wanted) do
              depth[name] = math.max(depth[name], depth[need] + 1)
            end
            if depth[name] >= #names then return nil end
          end
        end
        table.sort(names, function(a, b) return depth[a] < depth[b] end)
        return names
      end
    ]],
  },
}
