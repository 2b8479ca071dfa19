local COMBINE = [[
  function combine(recordings)
    local names, designs, design = {}, {}, {}
    for name in pairs(recordings[1]) do table.insert(names, name) end
    local function choose(i)
      if i > #names then
        local copy = {}
        for name, value in pairs(design) do copy[name] = value end
        return table.insert(designs, %s)
      end
      local seen = {}
      for _, recording in ipairs(recordings) do
        local value = recording[ names[i] ]
        if not seen[value] then
          seen[value], design[ names[i] ] = %s, value
          choose(i + 1)
        end
      end
    end
    choose(1)
    return designs
  end
]]

return {
  cases = {
    {
      { { width = 3, height = 2 }, { width = 5, height = 2 } },
      when = "a value is recorded twice",
      public = true,
    },
    { { { width = 4, rise = 1 } }, when = "there is one recording", public = true },
    { { { width = 2, height = 3 }, { width = 3, height = 2 } }, when = "two names share a value" },
    { { { bays = 2 }, { bays = 3 }, { bays = 2 } }, when = "a value is recorded twice" },
    {
      {
        { width = 3, height = 2, rise = 1, lean = 0 },
        { width = 4, height = 3, rise = 2, lean = 1 },
      },
    },
  },
  count = 20,
  generate = function(random)
    local names, recordings = { "width", "height", "rise", "lean" }, {}
    for _ = 1, random:integer(1, 2) do
      table.remove(names, random:integer(1, #names))
    end
    for i = 1, random:integer(2, 3) do
      recordings[i] = {}
      for _, name in ipairs(names) do
        recordings[i][name] = random:integer(2, 6) / 2
      end
    end
    return { recordings }
  end,
  mistakes = {
    {
      name = "repeated designs",
      say = "A value that was recorded twice gives you the same designs twice. Use each different "
        .. "value of a name once.",
      code = COMBINE:format("copy", "false"),
    },
    {
      name = "one table shared",
      say = "Your designs all come out alike, because they are one table, changed again and again. "
        .. "Make a copy for each.",
      code = COMBINE:format("design", "true"),
    },
  },
  alternatives = {
    COMBINE:format("copy", "true"),
    [[
      function combine(recordings)
        local names, designs, seen = {}, {}, {}
        for name in pairs(recordings[1]) do table.insert(names, name) end
        for number = 0, (#recordings) ^ #names - 1 do
          local design, key, rest = {}, "", number
          for _, name in ipairs(names) do
            design[name] = recordings[rest % #recordings + 1][name]
            key, rest = key .. design[name] .. ",", rest // #recordings
          end
          if not seen[key] then seen[key] = true; table.insert(designs, design) end
        end
        return designs
      end
    ]],
  },
}
