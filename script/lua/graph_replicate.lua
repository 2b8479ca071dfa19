-- Repeats a node's function over the lists among its values.

local object = require("script.object")

local DEEPEST = 8

---@param needs string[]
---@param options table
---@return table<integer, boolean> whole By place among the needs.
local function read_whole(needs, options)
  local whole, names = {}, options.whole or {}
  for _, name in ipairs(type(names) == "table" and names or { names }) do
    local found = false
    for i, need in ipairs(needs) do
      if need == name then
        whole[i], found = true, true
      end
    end
    if not found then
      error(("whole names '%s', which this node does not need."):format(name), 0)
    end
  end
  return whole
end

--- Checks a node's options, and gives what Rule calls replicate.
---@param needs string[]
---@param options { replicate: string?, whole: string[]?, depth: integer? }
---@return function?
return function(needs, options)
  local how, depth = options.replicate, options.depth or 1
  if how == nil and not options.whole and not options.depth then
    return nil
  elseif how ~= "paired" and how ~= "combined" then
    error('replicate should be "paired" or "combined".', 0)
  elseif type(depth) ~= "number" or depth % 1 ~= 0 or depth < 1 or depth > DEEPEST then
    error(("depth should be a whole number from 1 to %d."):format(DEEPEST), 0)
  end
  local whole, count = read_whole(needs, options), #needs

  -- `groups` are the places of the lists, in sets that step together. The first is outermost.
  local function repeat_over(compute, values, place, levels, groups, at)
    if not groups[at] and levels > 0 then
      groups, at, levels = {}, 1, levels - 1
      for i = 1, count do
        if not whole[i] and object.is_list(values[i]) then
          local group = how == "paired" and groups[1] or {}
          group[#group + 1], groups[how == "paired" and 1 or #groups + 1] = i, group
        end
      end
    end
    local group = groups[at]
    if not group then
      local result = compute(table.unpack(values, 1, count))
      if result == nil and place[1] then
        return false -- A nil would end the list early.
      end
      return result
    end
    local length = #values[group[1]]
    for _, i in ipairs(group) do
      if #values[i] ~= length then
        local text = "'%s' has %d items and '%s' has %d, so they cannot be paired."
        error(text:format(needs[group[1]], length, needs[i], #values[i]), 0)
      end
    end
    local results, items, level = {}, table.move(values, 1, count, 1, {}), #place + 1
    for item = 1, length do
      for k = 1, #group do
        items[group[k]] = values[group[k]][item]
      end
      place[level] = item
      results[item] = repeat_over(compute, items, place, levels, groups, at + 1)
    end
    place[level] = nil
    return results
  end

  return function(compute, values, place)
    return repeat_over(compute, values, place, depth, {}, 1)
  end
end
