local function house(design, at)
  local width, height = design.width or 3, design.height or 2
  local eaves, ridge = at + Y * height, vector(width / 2 + (design.lean or 0), design.rise or 1)
  return polygon({ at, at + X * width, eaves + X * width, eaves + ridge, eaves })
end

local function key(design)
  local parts = {}
  for i, name in ipairs({ "rise", "height", "width", "lean" }) do
    parts[i] = ("%08.3f"):format(design[name] or 0)
  end
  return table.concat(parts)
end

return {
  title = "Try every combination",
  task = [[
    Write `combine(recordings)`. Each of the one or more recordings is a table of numbers by name,
    like `{ width = 3, height = 2 }`. All have the same names, but you do not know which.

    Return a list of such tables, in any order: every design in which each name has one of its
    recorded values. A value may have been recorded twice, but no design may appear twice.
  ]],
  call = "combine(recordings)",
  example = { { { width = 3, height = 2, rise = 0.5 }, { width = 5, height = 3, rise = 2 } } },
  diagram = {
    given = function(recordings)
      for i, design in ipairs(recordings) do
        draw(house(design, point(-9, 6 - 6 * i)), { label = "recording " .. i })
      end
    end,
    answer = function(designs)
      local sorted = table.move(designs, 1, #designs, 1, {})
      table.sort(sorted, function(a, b)
        return key(a) < key(b)
      end)
      for i, design in ipairs(sorted) do
        draw(house(design, point((i - 1) % 4 * 6.5, (i - 1) // 4 * -6)), "blue thick")
      end
    end,
  },
  hints = {
    "Start with a list of one empty design, `{ {} }`. Then take the names one at a time, from "
      .. "`pairs(recordings[1])`.",
    "For each name make a new list. It has every design so far, once with each different value of "
      .. "that name.",
    "Copy a design before you add to it. A table `seen`, new for each name, lets you skip a value "
      .. "that you have had.",
  },
}
