-- Applying rules to pieces, and repeating parts. script/api/buildings/splitting.c says what each
-- function does.

local object = require("script.object")

local rules = {}

local DEEPEST = 32
local MOST_PIECES = 1000000

--- Whether a value is a list of shapes, as against one shape, which may be in fragments.
---@param value any
---@return boolean
local function is_plain_list(value)
  return object.is_list(value) and getmetatable(value) ~= "fragments"
end

---@param piece any
---@return boolean
local function is_nothing(piece)
  return (piece.kind == "solid" or getmetatable(piece) == "fragments") and piece:is_empty()
end

---@param name string
---@param result any
---@param into table
---@param depth integer
local function gather(name, result, into, depth)
  if type(result) == "userdata" then
    into[#into + 1] = result
  elseif object.is_list(result) and depth < DEEPEST then
    for i = 1, #result do
      gather(name, result[i], into, depth + 1)
    end
  else
    local text = "%s: a rule should return a shape or a list of shapes, but it gave %s.%s"
    local advice = " Look for a missing return. To leave a piece out, return {}."
    error(text:format(name, object.describe(result), result == nil and advice or ""), 0)
  end
end

---@param name string
---@param pieces table
---@param choose fun(i: integer): any The rule for each piece.
---@return table
local function derive(name, pieces, choose)
  local made = {}
  for i = 1, #pieces do
    local piece, rule = pieces[i], choose(i)
    if type(piece) ~= "userdata" and not object.is_list(piece) then
      error(("%s: piece %d is %s, not a shape."):format(name, i, object.describe(piece)), 0)
    elseif type(rule) == "function" then
      gather(name, is_nothing(piece) and {} or rule(piece, i), made, 0)
    elseif type(rule) == "string" then
      gather(name, part(piece, rule), made, 0)
    elseif rule == true then
      gather(name, piece, made, 0)
    elseif rule ~= false then
      local text = "%s: the rule for piece %d is %s. A rule is a function (without brackets after "
        .. "it), a name, true or false."
      error(text:format(name, i, object.describe(rule)), 0)
    end
  end
  return made
end

---@param pieces any
---@return table
local function listed(pieces)
  return is_plain_list(pieces) and pieces or { pieces }
end

---@param pieces any
---@param rule any
---@return table
function rules.apply(pieces, rule)
  pieces = listed(pieces)
  if type(rule) ~= "table" then
    return derive("apply", pieces, function()
      return rule
    end)
  elseif #rule ~= #pieces then
    local text = "apply: there are %d pieces and %d rules, and each piece needs one. To use the "
      .. "rules in turn, write alternate(pieces, rules)."
    error(text:format(#pieces, #rule), 0)
  end
  return derive("apply", pieces, function(i)
    return rule[i]
  end)
end

---@param name string
---@param pieces table
---@param chosen integer
---@param rule any
---@param others any
---@return table
local function single_out(name, pieces, chosen, rule, others)
  return derive(name, pieces, function(i)
    if i == chosen then
      return rule
    end
    return others == nil or others
  end)
end

---@param pieces table
---@param rule any
---@param others any
---@return table
function rules.apply_first(pieces, rule, others)
  return single_out("apply_first", pieces, 1, rule, others)
end

---@param pieces table
---@param rule any
---@param others any
---@return table
function rules.apply_last(pieces, rule, others)
  return single_out("apply_last", pieces, #pieces, rule, others)
end

---@param pieces table
---@param turns table
---@return table
function rules.alternate(pieces, turns)
  if #turns == 0 then
    error("alternate: the list of rules is empty.", 0)
  end
  return derive("alternate", pieces, function(i)
    return turns[(i - 1) % #turns + 1]
  end)
end

--- A whole ring has no ends, so its last gap leads back to its first piece.
---@param shape any
---@param axis string
---@param spacing number
---@param width number
---@return table sizes
local function spacing_sizes(shape, axis, spacing, width)
  local length = shape:size(axis)
  if length == 0 or length < width * (1 - 1e-9) then
    return length > 0 and { "~1" } or {}
  end
  local round, turn = pcall(shape.size, shape, "angle")
  local ring = round and turn >= 360 - 1e-9 and (axis == "angle" or axis == "x")
  local run = ring and length or length - width
  local bays = math.ceil(run / spacing * (1 - 1e-9))
  if bays > MOST_PIECES then
    error(("spaced: that spacing would give more than %d pieces."):format(MOST_PIECES), 0)
  elseif bays == 0 or run / bays < width * (1 - 1e-9) then
    local text = "spaced: pieces %g wide would overlap, as the shape is only %g along \"%s\"."
    return run <= 1e-9 * length and { "~1" } or error(text:format(width, length, axis), 0)
  end
  local sizes = {}
  for i = 1, 2 * bays + (ring and 0 or 1) do
    sizes[i] = i % 2 == 1 and width or "~1"
  end
  return sizes
end

---@param shapes any
---@param axis string
---@param spacing number
---@param width number
---@return table pieces
---@return table gaps
function rules.spaced(shapes, axis, spacing, width)
  if width < 0 or spacing <= width then
    error("spaced: the width should be 0 or more, and the spacing more than the width.", 0)
  end
  local pieces, gaps = {}, {}
  for _, shape in ipairs(listed(shapes)) do
    local sizes = spacing_sizes(shape, axis, spacing, width)
    for i, piece in ipairs(sizes[1] and split(shape, axis, sizes) or {}) do
      table.insert(i % 2 == 1 and pieces or gaps, piece)
    end
  end
  return pieces, gaps
end

---@param shape any
---@param step any
---@param ... number
---@return table
function rules.copies(shape, step, ...)
  local count = ...
  if type(step) == "string" then
    local first = listed(shape)[1]
    if step ~= "x" and step ~= "y" and step ~= "z" then
      error('copies: the axis should be "x", "y" or "z".', 0)
    end
    count = select(2, ...)
    step = (first and first.frame or WORLD)[step .. "_axis"]:unit() * (...)
  end
  if count < 0 or not math.tointeger(count) then
    error(("copies: count should be a whole number, 0 or more, but it is %g."):format(count), 0)
  end
  local made = {}
  for i = 0, count - 1 do
    gather("copies", translation(step * i) * shape, made, 0)
  end
  return made
end

return rules
