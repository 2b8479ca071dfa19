-- Values and quantities, as a student reads them.

local compare = require("grader.compare")
local native = require("grader.native")
local solids = require("grader.solids")

local words = {}

local LONGEST_VALUE = 140
local MEASURING_WORK, MOST_MEASURED = 4000000, 3
local SMALL = { "one", "two", "three", "four", "five", "six", "seven", "eight", "nine" }

--- A quantity to a few digits, but never so few that it reads as the value that means no change.
---@param value number
---@param neutral? number
---@return string
function words.number(value, neutral)
  for digits = math.abs(value) < 1e9 and math.max(3, #("%.0f"):format(math.abs(value))) or 3, 16 do
    local text = native.show(value + 0.0, digits)
    if tonumber(text) ~= neutral then
      return text
    end
  end
  return native.show(value + 0.0, 17)
end

---@param v userdata A point or a vector.
---@return string
function words.triple(v)
  local dust, parts = 1e-9 * compare.size(v), {}
  for i, part in ipairs({ v.x, v.y, v.z }) do
    parts[i] = words.number(math.abs(part) <= dust and 0 or part)
  end
  return "(" .. table.concat(parts, ", ") .. ")"
end

--- "one side", "three sides", "12 sides".
---@param count integer
---@param noun string
---@return string
function words.count(count, noun)
  return ("%s %s%s"):format(SMALL[count] or count, noun, count == 1 and "" or "s")
end

---@param text string
---@return string
function words.capital(text)
  return (text:gsub("^%l", string.upper))
end

--- "a point", "a list", "nil", "true".
---@param value any
---@return string
function words.kind(value)
  local kind = compare.kind(value)
  return (kind == "nil" or kind == "boolean") and tostring(value) or "a " .. kind
end

--- What a list holds, or "item".
---@param list any[]
---@return string
function words.noun(list)
  local kind = compare.kind(list[1])
  for i = 2, #list do
    if compare.kind(list[i]) ~= kind then
      return "item"
    end
  end
  return (type(list[1]) == "userdata" or kind == "number") and kind or "item"
end

--- A solid prints a box that may be loose, as printing evaluates nothing. This one fits.
---@param solid solid
---@return number volume
---@return solid? around
local function measure(solid)
  local volume = solid:volume()
  return volume, volume > 0 and box(solid:bounds()) or nil
end

--- Prints a value to any number of digits. Two solids often share the box around them, so a solid
--- tells its volume too, unless that is too much work to find.
---@param value any
---@return fun(digits: integer): string
local function printer(value)
  if type(value) == "table" and solids.is(value[1]) then
    local items = {}
    for i = 1, math.min(#value, MOST_MEASURED) do
      items[i] = type(value[i]) ~= "table" and printer(value[i]) or function(digits)
        return native.show(value[i], digits)
      end
    end
    return function(digits)
      local texts = {}
      for i, item in ipairs(items) do
        texts[i] = item(digits)
      end
      texts[#texts + 1] = #value > #items and ("... (%d items)"):format(#value) or nil
      return "{" .. table.concat(texts, ", ") .. "}"
    end
  end
  local measured, volume, around
  if solids.is(value) and not solids.is_endless(value) then
    measured, volume, around = native.within(MEASURING_WORK, measure, value)
  end
  return function(digits)
    if not measured then
      return native.show(value, digits)
    end
    local place = around and native.show(around, digits):match(" within .*")
    return place and "solid(volume " .. native.show(volume, digits) .. place or "solid(empty)"
  end
end

---@param value any
---@param printed string
---@return string
local function shortened(value, printed)
  local text = printed:gsub("\n", "\\n")
  if #text <= LONGEST_VALUE then
    return text
  end
  local items = type(value) == "table" and #value > 0 and (" (%d items)"):format(#value) or ""
  return (text:sub(1, LONGEST_VALUE):match("^(.*[)%d], )") or text:sub(1, LONGEST_VALUE))
    .. "..."
    .. items
end

---@param value any
---@param digits integer
---@return string
function words.value(value, digits)
  return shortened(value, printer(value)(digits))
end

--- Two values, with as many digits as it takes to tell them apart.
---@param expected any
---@param actual any
---@return string, string
function words.both(expected, actual)
  local right, given, digits = printer(expected), printer(actual), 6
  -- A solid shows only its volume and its box, in which a late digit is rounding and tells nothing.
  local most = compare.kind(expected) == "solid" and 9 or 17
  while digits < most and right(digits) == given(digits) do
    digits = digits + 1
  end
  digits = right(digits) == given(digits) and 6 or digits
  return shortened(expected, right(digits)), shortened(actual, given(digits))
end

return words
