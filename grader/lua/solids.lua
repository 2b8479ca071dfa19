-- Solids in results and drawings, taken together. See compare.lua.

local native = require("grader.native")

local solids = {}

--- Well over what a script has, so that any union that it could make can be made here.
local UNITING_WORK = 200000000

---@param value any
---@return boolean
function solids.is(value)
  return type(value) == "userdata" and value.kind == "solid"
end

--- Whether a value is half-spaces that do not close up.
---@param value any
---@return boolean
function solids.is_endless(value)
  return solids.is(value) and native.endless(value)
end

--- Whether there is a solid anywhere in a value.
---@param value any
---@return boolean
function solids.among(value)
  for _, item in pairs(type(value) == "table" and value or {}) do
    if solids.among(item) then
      return true
    end
  end
  return solids.is(value)
end

--- A list's solids, and its other items.
---@param list any[]
---@return solid[]
---@return any[]
function solids.split(list)
  local found, others = {}, {}
  for _, item in ipairs(list) do
    table.insert(solids.is(item) and found or others, item)
  end
  return found, others
end

--- Adds a list's solids to `found`, and says whether it held nothing else.
---@param list table
---@param nested boolean? Whether lists within it count too.
---@param found solid[]
---@return boolean
local function gather(list, nested, found)
  for key in pairs(list) do
    if math.type(key) ~= "integer" or key < 1 or key > #list then
      return false
    end
  end
  for i = 1, #list do
    local item = list[i]
    if solids.is(item) then
      found[#found + 1] = item
    elseif not (nested and type(item) == "table" and gather(item, nested, found)) then
      return false
    end
  end
  return true
end

--- A solid, or a list of nothing but solids, as one; nothing if that cannot be worked out.
---@param value any
---@param nested boolean? Whether lists within the list count too.
---@return solid?
function solids.whole(value, nested)
  if type(value) ~= "table" then
    return solids.is(value) and value or nil
  end
  local found = {}
  if not gather(value, nested, found) then
    return nil
  end
  local ran, whole = native.within(UNITING_WORK, function()
    local joined = union(found)
    return joined, joined:volume()
  end)
  return ran and whole or nil
end

--- Whether two solids or lists of them fill the same space.
---@param expected any
---@param actual any
---@param rule Rule
---@return boolean
function solids.same_space(expected, actual, rule)
  expected = solids.whole(expected, rule.united)
  actual = expected and solids.whole(actual, rule.united)
  return actual ~= nil and native.alike(expected, actual, rule.distance, rule.faceted)
end

--- Whether two endless solids fill the same space in and well around a bounded one.
---@param first solid
---@param second solid
---@param bounded solid
---@param rule Rule
---@return boolean
function solids.same_around(first, second, bounded, rule)
  local low, high = bounded:bounds()
  local margin = distance(low, high) * vector(1, 1, 1)
  local room = box(low - margin, high + margin)
  return solids.same_space(intersect(room, first), intersect(room, second), rule)
end

return solids
