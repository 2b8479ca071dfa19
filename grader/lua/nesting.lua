-- How a list is built of other lists.

local compare = require("grader.compare")
local words = require("grader.words")

local nesting = {}

--- Whether a value is a table with items 1 to n and nothing else.
---@param value any
---@return boolean
function nesting.is_list(value)
  if type(value) ~= "table" then
    return false
  end
  local count = 0
  for key in pairs(value) do
    if math.type(key) ~= "integer" or key < 1 or key > #value then
      return false
    end
    count = count + 1
  end
  return count == #value
end

--- The items of a list and of the lists within it, in order, and how many lists deep they lie: no
--- depth if that varies, or if there are none.
---@param list any[]
---@return any[] items
---@return integer? depth
function nesting.flatten(list)
  local items, common = {}, nil
  local function add(value, depth)
    if nesting.is_list(value) then
      for _, item in ipairs(value) do
        add(item, depth + 1)
      end
    else
      items[#items + 1] = value
      common = (common == nil or common == depth) and depth
    end
  end
  add(list, 0)
  return items, common or nil
end

--- Whether a value is or holds a table that is not a plain list.
---@param value any
---@return boolean
function nesting.has_record(value)
  for _, item in ipairs(type(value) == "table" and nesting.flatten(value) or {}) do
    if type(item) == "table" then
      return true
    end
  end
  return false
end

--- "one list of points", "a list of lists of points"; nothing for a list of uneven depth.
---@param list any[]
---@return string?
function nesting.form(list)
  local items, depth = nesting.flatten(list)
  if not depth or depth == 0 then
    return nil
  end
  local start = depth == 1 and "one list of " or "a list of " .. ("lists of "):rep(depth - 1)
  return start .. words.noun(items) .. "s"
end

--- What to change so that one list is as deep as another; nothing if it is, or either is uneven.
---@param expected any[]
---@param actual any[]
---@return string?
function nesting.advice(expected, actual)
  local right, wanted = nesting.flatten(expected)
  local given, depth = nesting.flatten(actual)
  if not (wanted and depth) or wanted == depth or wanted == 0 or depth == 0 then
    return nil
  elseif compare.kind(right[1]) ~= compare.kind(given[1]) then
    return "" -- As with { x, y } for a point, regrouping would not help.
  end
  return depth < wanted and " Start a new inner list for each group, and add it to the outer one."
    or wanted == 1 and " Add each item straight to the list that you return."
    or " Look for a pair of braces too many."
end

return nesting
