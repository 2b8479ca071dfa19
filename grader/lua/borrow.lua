-- Takes into a course what its `include` names from the built-in one.

local document = require("grader.document")
local exercise = require("grader.exercise")

local borrow = {}

local PLACE = { { "id", "string", true }, { "unit", "string" }, { "number", "integer" } }

---@param units Unit[]
---@return table<string, { unit: Unit, step: Step? }> by_id
---@return string[] ids
local function index(units)
  local by_id, ids = {}, {}
  for _, unit in ipairs(units) do
    by_id[unit.id], ids[#ids + 1] = by_id[unit.id] or { unit = unit }, unit.id
    for _, step in ipairs(unit.steps) do
      by_id[step.id], ids[#ids + 1] = { unit = unit, step = step }, step.id
    end
  end
  return by_id, ids
end

--- The course's unit for a folder's name, made if it has none.
---@param units Unit[]
---@param folder string
---@param original Unit
---@return Unit
local function unit_for(units, folder, original)
  local id, found = exercise.id_of(folder), nil
  for _, unit in ipairs(units) do
    found = unit.id == id and unit or found
  end
  if not found then
    local number = tonumber(folder:match("^%d+")) or math.huge
    found = { id = id, folder = folder, number = number, steps = {}, path = "" }
    units[#units + 1] = found
  end
  found.built_in_path = id == original.id and original.path or found.built_in_path
  return found
end

--- Adds the included steps to `units`. A step of the course's own replaces one that comes with a
--- whole unit; one that is named outright is kept, and is then reported as a duplicate.
---@param file Document The course's course.lua.
---@param units Unit[]
---@param built_in Unit[]
function borrow.steps(file, units, built_in)
  local offered, ids = index(built_in)
  local own, homes = index(units), {}
  for key, entry in pairs(file.fields.include) do
    local place = type(entry) == "string" and { id = entry } or entry
    if type(place) ~= "table" or math.type(key) ~= "integer" then
      file:blame("include", "'include' should be a list of ids, or of { id =, unit =, number = }")
    end
    file:check(place, PLACE, "an item of 'include'")
    local found, at = offered[place.id], file:line_of('"' .. place.id .. '"')
    if not found then
      local advice = document.suggest(place.id, ids) or "; monge list shows what it has"
      local text = ("the built-in course has no '%s'%s"):format(place.id, advice)
      document.fault(file.path, at or file:line_of_field("include"), text)
    elseif place.unit and not require("grader.course").is_id(place.unit) then
      file:blame("unit", "'unit' may hold only letters, digits, - and _")
    elseif place.number and not (found.step and place.number >= 0) then
      file:blame("number", "'number' is for one lesson or exercise, and is 0 or more")
    end
    local unit = unit_for(units, place.unit or found.unit.folder, found.unit)
    for _, step in ipairs(found.step and { found.step } or found.unit.steps) do
      if found.step or not (homes[step] or own[step.id] and own[step.id].step) then
        step.borrowed, step.number, homes[step] = true, place.number or step.number, unit
      end
    end
  end
  for _, unit in ipairs(built_in) do
    for _, step in ipairs(unit.steps) do
      if homes[step] then
        step.id = step.lesson and homes[step].id .. step.id:match("/.*") or step.id
        table.insert(homes[step].steps, step)
      end
    end
  end
end

return borrow
