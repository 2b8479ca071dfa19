-- Whether a result means the same as the expected one.

local curves = require("grader.curves")
local native = require("grader.native")
local solids = require("grader.solids")

---@class Rule
---@field relative number
---@field distance number Positions this near are the same.
---@field dust number What rounding may leave, where the true value is zero.
---@field far number For endless shapes, whose own origins say nothing of the model's size.
---@field ordered? boolean|"cyclic"
---@field counted? boolean
---@field directed? boolean
---@field by_parameter? boolean
---@field faceted? boolean
---@field united? boolean

local compare = {}

local LINEWORK = { segment = true, polyline = true, polygon = true, curve = true }
local ENDLESS = { line = true, plane = true }

--- A shape's kind, "list" for any table, or else Lua's own name for the type.
---@param value any
---@return string
function compare.kind(value)
  local name = type(value)
  return name == "userdata" and value.kind or name == "table" and "list" or name
end

--- The largest number or coordinate in a value.
---@param value any
---@return number
function compare.size(value)
  local name, largest = type(value), 0
  if name == "number" then
    return math.abs(value + 0.0) < math.huge and math.abs(value + 0.0) or 0
  elseif name == "userdata" then
    return native.reach(value)
  elseif name == "table" then
    for _, item in pairs(value) do
      largest = math.max(largest, compare.size(item))
    end
  end
  return largest
end

--- Tolerances follow the size of the expected result; a little more is allowed for rounding in
--- inputs that are much larger than it.
---@param task Exercise
---@param inputs any[]
---@param expected any
---@return Rule
function compare.rule(task, inputs, expected)
  local relative, given, own = task.tolerance.relative, compare.size(inputs), compare.size(expected)
  local dust = task.tolerance.absolute + 1e-9 * (given > 0 and given or 1e-3)
  return {
    relative = relative,
    distance = relative * own + dust,
    far = relative * math.max(own, given) + dust,
    dust = dust + 1e-14 * given * given,
    ordered = task.ordered,
    counted = task.counted,
    directed = task.directed,
    by_parameter = task.by_parameter,
    faceted = task.faceted,
    united = task.united,
  }
end

--- The value as a list of shapes, if it is nothing but segments, polylines, polygons and curves.
---@param value any
---@return userdata[]?
function compare.linework(value)
  local list = type(value) == "table" and value or { value }
  for i = 1, #list do
    if not LINEWORK[compare.kind(list[i])] then
      return nil
    end
  end
  return #list > 0 and list[0] == nil and list or nil
end

--- The pieces of each list of shapes that the other does not cover; nothing if they are too many.
---@param expected userdata[]
---@param actual userdata[]
---@param rule Rule
---@return userdata[]? missing
---@return userdata[]? extra
function compare.pieces(expected, actual, rule)
  local right, lines = solids.split(expected)
  local given, others = solids.split(actual)
  local missing, extra = native.difference(lines, others, rule.distance, rule.relative)
  if missing and #right + #given > 0 and not solids.same_space(right, given, rule) then
    local lost, added = compare.leftovers(right, given, rule)
    for _, place in ipairs(lost) do
      missing[#missing + 1] = right[place]
    end
    for _, place in ipairs(added) do
      extra[#extra + 1] = given[place]
    end
  end
  return missing, extra
end

---@param expected userdata[]
---@param actual userdata[]
---@param rule Rule
---@return boolean
function compare.figures(expected, actual, rule)
  local missing, extra = compare.pieces(expected, actual, rule)
  return missing ~= nil and #missing == 0 and #extra == 0
end

--- Pairs off the items of two lists. Gives the places of those left over in each.
---@param expected any[]
---@param actual any[]
---@param rule Rule
---@return integer[] missing
---@return integer[] extra
function compare.leftovers(expected, actual, rule)
  local missing, extra, used = {}, {}, {}
  for i = 1, #expected do
    local found
    for step = 0, #actual - 1 do
      local j = (i - 1 + step) % #actual + 1
      if not used[j] and compare.values(expected[i], actual[j], rule) then
        found, used[j] = j, true
        break
      end
    end
    missing[#missing + 1] = not found and i or nil
  end
  for j = 1, #actual do
    extra[#extra + 1] = not used[j] and j or nil
  end
  return missing, extra
end

--- Whether the lists agree item by item, reading the second from `start` in steps of 1 or -1.
---@param expected any[]
---@param actual any[]
---@param rule Rule
---@param start integer
---@param step integer
---@return boolean
function compare.in_step(expected, actual, rule, start, step)
  for i = 1, #expected do
    if
      not compare.values(expected[i], actual[(start - 1 + (i - 1) * step) % #actual + 1], rule)
    then
      return false
    end
  end
  return true
end

---@param expected table
---@param actual table
---@param rule Rule
---@return boolean
local function same_tables(expected, actual, rule)
  local count = #expected
  for key, item in pairs(expected) do
    if math.type(key) ~= "integer" and not compare.values(item, actual[key], rule) then
      return false
    end
  end
  for key in pairs(actual) do
    -- Names of the student's own beside a record's are harmless; an empty list must be empty.
    local stray = type(key) == "number" and expected[key] == nil
    if stray or next(expected) == nil then
      return false
    end
  end
  if #actual ~= count then
    return false
  elseif rule.ordered == "cyclic" then
    for start = 1, count do
      if
        compare.in_step(expected, actual, rule, start, 1)
        or not rule.directed and compare.in_step(expected, actual, rule, start, -1)
      then
        return true
      end
    end
    return count == 0
  elseif rule.ordered then
    return compare.in_step(expected, actual, rule, 1, 1)
  end
  return #compare.leftovers(expected, actual, rule) == 0
end

---@param expected any
---@param actual any
---@param rule Rule
---@return boolean
function compare.values(expected, actual, rule)
  local kind, same = type(expected), false
  if solids.is(expected) and solids.is(actual) then
    return native.alike(expected, actual, rule.distance, rule.faceted)
  elseif rule.united and solids.among(expected) and solids.same_space(expected, actual, rule) then
    return true
  elseif kind == type(actual) then
    if kind == "number" then
      local gap = math.abs(expected + 0.0 - actual)
      return expected == actual
        or gap < math.huge and gap <= rule.relative * math.abs(expected) + rule.dust
    elseif kind == "userdata" then
      local distance = ENDLESS[expected.kind] and rule.far or rule.distance
      same = native.match(expected, actual, distance, rule.relative, rule.directed)
      if same and rule.by_parameter and curves.both(expected, actual) then
        same = curves.same_parameters(expected, actual, rule)
      end
    elseif kind == "table" then
      same = same_tables(expected, actual, rule)
    else
      return kind ~= "function" and expected == actual
    end
  end
  if same or rule.ordered or rule.counted or rule.directed or rule.by_parameter then
    return same
  end
  local lines = compare.linework(expected)
  local others = lines and compare.linework(actual)
  return others ~= nil and compare.figures(lines, others, rule)
end

--- The same for what a function returned. Several values are a list that is always in order.
---@param task Exercise
---@param expected any
---@param actual any
---@param rule Rule
---@return boolean
function compare.results(task, expected, actual, rule)
  if task.returns == 1 then
    return compare.values(expected, actual, rule)
  end
  for i = 1, task.returns do
    if not compare.values(expected[i], actual[i], rule) then
      return false
    end
  end
  return true
end

return compare
