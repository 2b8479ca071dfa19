-- Replaces pairs, next and table.sort, whose stock forms differ from one run to the next.

---@param list any
---@param name string
local function need_table(list, name)
  if type(list) ~= "table" then
    error(("bad argument #1 to '%s' (table expected, got %s)"):format(name, type(list)), 0)
  end
end

---@param a any
---@param b any
---@return boolean
local function less(a, b)
  return a < b
end

--- A merge sort, which also keeps equal items in the order that they came.
---@param list any[]
---@param before? fun(a: any, b: any): boolean
local function sort(list, before)
  need_table(list, "sort")
  before = before or less
  local count, width = #list, 1
  local from, into = list, {}
  while width < count do
    for left = 1, count, 2 * width do
      local middle, right = left + width, left + 2 * width - 1
      right = right < count and right or count
      local i, j = left, middle
      for k = left, right do
        if j <= right and (i >= middle or before(from[j], from[i])) then
          into[k], j = from[j], j + 1
        else
          into[k], i = from[i], i + 1
        end
      end
    end
    from, into, width = into, from, 2 * width
  end
  if from ~= list then
    table.move(from, 1, count, 1, list)
  end
end

---@param keys_of fun(t: table): any[]
return function(keys_of)
  local stock_pairs, stock_next = pairs, next
  local successors = setmetatable({}, { __mode = "k" })

  ---@param t table
  ---@return function, any, any
  local function steady_pairs(t)
    need_table(t, "pairs")
    local step, state, first = stock_pairs(t)
    if step ~= stock_pairs(successors) then
      return step, state, first -- The table has a __pairs of its own.
    end
    local keys, at = keys_of(t), 0
    return function()
      for i = at + 1, #keys do
        local value = rawget(t, keys[i])
        if value ~= nil then
          at = i
          return keys[i], value
        end
      end
      return nil
    end,
      t,
      nil
  end

  ---@param t table
  ---@param key any
  ---@return any, any
  local function steady_next(t, key)
    need_table(t, "next")
    local after = successors[t]
    if key == nil and (rawget(t, 1) ~= nil or stock_next(t) == nil) then
      successors[t] = nil
      key = rawget(t, 1) ~= nil and 1 or nil
    else
      if key == nil or not (after and after[key]) then
        local keys = keys_of(t)
        after = { [successors] = { keys[1] } }
        for i = 1, #keys do
          after[keys[i]] = { keys[i + 1] }
        end
        successors[t] = after
      end
      if key == nil or not after[key] then
        key = successors -- Start from the top, which is also where a key since removed leads.
      end
      repeat
        key = after[key][1]
      until key == nil or rawget(t, key) ~= nil
    end
    if key == nil then
      return nil
    end
    return key, rawget(t, key)
  end

  rawset(_G, "pairs", steady_pairs)
  rawset(_G, "next", steady_next)
  rawset(table, "sort", sort)
end
