-- Finds the numbers and switches inside a value, and rebuilds the value with some of them turned.
-- script/dials.h describes a dial.

---@alias Turns table<string, { usual: number, value: number }>

local public = require("script.public")

local dials = {}

local MOST_DIALS, DEEPEST, STEPS_IN_RANGE = 200, 4, 20

-- The fields that each kind is made from, in the order that its function takes them.
local PARTS = {
  point = { "x", "y", "z" },
  vector = { "x", "y", "z" },
  line = { "origin", "direction" },
  ray = { "origin", "direction" },
  segment = { "from", "to" },
  plane = { "origin", "normal" },
  polyline = { "points" },
  polygon = { "points" },
  circle = { "centre", "radius", "normal" },
  sphere = { "centre", "radius" },
  frame = { "origin", "x_axis", "y_axis", "z_axis" },
}

--- A round step, with twenty or more of them in the range.
---@param usual number
---@param least number
---@param most number
---@return number
local function step_for(usual, least, most)
  if math.type(usual) == "integer" and not (least >= -1 and most <= 1) then
    return 1
  end
  local size = most - least < math.huge and most - least or math.max(2 * math.abs(usual), 2)
  local rough = math.max(size, 1e-9) / STEPS_IN_RANGE
  local power = 10 ^ math.floor(math.log(rough, 10) + 1e-9)
  return power * (rough >= 5 * power and 5 or rough >= 2 * power and 2 or 1)
end

---@param name string
---@param usual number|boolean
---@param range table
---@param turns Turns
---@param found table
---@return number|boolean
local function turn_one(name, usual, range, turns, found)
  local dial = { name = name:sub(1, 63), usual = usual, switch = type(usual) == "boolean" }
  if dial.switch then
    dial.usual, range = usual and 1 or 0, { min = 0, max = 1, step = 1 }
  end
  dial.whole, dial.coordinate = math.type(usual) == "integer", range.coordinate
  dial.min, dial.max = range.min or -math.huge, range.max or math.huge
  dial.step = range.step or step_for(usual, dial.min, dial.max)
  local turn = turns[dial.name]
  local turned = turn and turn.usual == dial.usual + 0.0 and turn.value ~= turn.usual
  dial.value = turned and math.max(dial.min, math.min(dial.max, turn.value)) or dial.usual
  if not found[dial.name] and #found < MOST_DIALS then
    found[#found + 1], found[dial.name] = dial, true
  end
  if dial.switch then
    return dial.value == 1
  end
  return dial.whole and math.tointeger(dial.value) or dial.value
end

--- Adds a value's dials to `found`, and gives the value with the turns applied.
---@param name string
---@param value any
---@param range? table With min, max and step, as param takes them.
---@param turns Turns
---@param found table A list of dials.
---@param depth? integer
---@return any
function dials.turn(name, value, range, turns, found, depth)
  depth = depth or 0
  if type(value) == "number" or type(value) == "boolean" then
    return turn_one(name, value, range or {}, turns, found)
  elseif depth > DEEPEST or type(value) ~= "table" and type(value) ~= "userdata" then
    return value
  end
  local parts, changed = {}, false
  local function visit(key, label, part, within)
    parts[key] = #found < MOST_DIALS and dials.turn(label, part, within, turns, found, depth + 1)
    if #found >= MOST_DIALS and not parts[key] then
      parts[key] = part
    end
    changed = changed or not rawequal(parts[key], part)
  end
  if type(value) == "table" then
    for key, part in pairs(value) do
      visit(key, (type(key) == "string" and "%s.%s" or "%s[%s]"):format(name, key), part)
    end
    return changed and parts or value
  elseif not PARTS[value.kind] then
    visit(1, name .. " moved", public.vector(0, 0, 0))
    return changed and public.translation(parts[1]) * value or value
  end
  for i, field in ipairs(PARTS[value.kind]) do
    local within = #field == 1 and { step = range and range.step or 0.25, coordinate = true } or nil
    visit(i, field == "points" and name or name .. "." .. field, value[field], within)
  end
  return changed and public[value.kind](table.unpack(parts)) or value
end

return dials
