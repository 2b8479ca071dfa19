-- Finds a course's units, lessons and exercises, and puts them in order.

local document = require("grader.document")
local exercise = require("grader.exercise")
local native = require("grader.native")

---@class Step
---@field id string
---@field path string A lesson's file, or an exercise's folder.
---@field lesson boolean
---@field number number
---@field borrowed? boolean It is the built-in course's.

---@class Unit
---@field id string
---@field folder string
---@field path string Its unit.lua, which need not exist.
---@field built_in_path? string The built-in course's, to fall back on.
---@field number number
---@field steps Step[]

local course = {}

local UNIT = { { "title", "string" } }
local COURSE = { { "title", "string" }, { "include", "table" } }

---@param name string
---@return number
local function number_of(name)
  return tonumber(name:match("^%d+")) or math.huge
end

---@param a { number: number, lesson: boolean? }
---@param b { number: number, lesson: boolean? }
---@return boolean
local function comes_before(a, b)
  return a.number < b.number or a.number == b.number and a.lesson == true and not b.lesson
end

---@param folder string
---@param only? string An id.
---@return string[]
local function folders_in(folder, only)
  local names = {}
  for _, name in ipairs(native.exists(folder) == "folder" and native.list(folder) or {}) do
    local wanted = not only or exercise.id_of(name) == only
    names[#names + 1] = wanted and native.exists(folder .. "/" .. name) == "folder" and name or nil
  end
  return names
end

---@param id string
---@return string
function course.title_from(id)
  return (id:gsub("[-_]", " "):gsub("^%l", string.upper))
end

--- Whether a name could be a file's name everywhere.
---@param name string
---@return boolean
function course.is_id(name)
  return name:match("^[%w\128-\255][%w\128-\255_-]*$") ~= nil
end

---@param root string
---@param only? string
---@return Unit[]
local function units_in(root, only)
  local units, by_id = {}, {}
  local function unit_for(name)
    local id = exercise.id_of(name)
    if not by_id[id] then
      by_id[id] = { id = id, folder = name, number = number_of(name), steps = {} }
      by_id[id].path = ("%s/exercises/%s/unit.lua"):format(root, name)
      units[#units + 1] = by_id[id]
    end
    return by_id[id]
  end
  for _, name in ipairs(folders_in(root .. "/exercises")) do
    local unit, folder = unit_for(name), root .. "/exercises/" .. name
    for _, inner in ipairs(folders_in(folder, only)) do
      local step = { id = exercise.id_of(inner), path = folder .. "/" .. inner, lesson = false }
      step.number, unit.steps[#unit.steps + 1] = number_of(inner), step
    end
  end
  for _, name in ipairs(folders_in(root .. "/lessons")) do
    local unit, folder = unit_for(name), root .. "/lessons/" .. name
    for _, file in ipairs(only and {} or native.list(folder)) do
      local stem = file:match("^(.+)%.md$")
      if stem then
        local step = { id = unit.id .. "/" .. exercise.id_of(stem), path = folder .. "/" .. file }
        step.lesson, step.number = true, number_of(file)
        table.insert(unit.steps, step)
      end
    end
  end
  return units
end

--- Lists what is there, without reading any lesson or exercise.
---@param root string
---@param only? string Other steps than the exercise of this id may be left out.
---@return { title: string, units: Unit[], packed: boolean }
function course.survey(root, only)
  local path, units = root .. "/course.lua", units_in(root, only)
  local file = native.exists(path) and document.read(path, COURSE, "a course") or { fields = {} }
  if next(file.fields.include or {}) then
    local built_in = native.built_in()
      or file:blame("include", "the built-in course is not beside the program")
    require("grader.borrow").steps(file, units, units_in(built_in))
  end
  table.sort(units, comes_before)
  for _, unit in ipairs(units) do
    table.sort(unit.steps, comes_before)
  end
  local title = file.fields.title or root:match("[^/]*$")
  return { title = title, units = units, packed = file.packed == true }
end

--- The same, for what only an author can do.
---@param root string
---@return { title: string, units: Unit[] }
function course.source(root)
  local found = course.survey(root)
  if found.packed then
    document.fault(root, nil, "this is a students' pack. Use the course that it was made from.")
  end
  return found
end

---@param unit Unit
---@return string
function course.unit_title(unit)
  local path = native.exists(unit.path) and unit.path or unit.built_in_path or ""
  return native.exists(path) and document.read(path, UNIT, "a unit").fields.title
    or course.title_from(unit.id)
end

--- The unit.lua of a unit with that title.
---@param folder string
---@param title string
---@return BundleFile
function course.unit_file(folder, title)
  local text = ("return { title = %q }\n"):format(title)
  return { path = ("exercises/%s/unit.lua"):format(folder), text = text }
end

--- Raises a fault if a step's id is taken or could not be a file's name everywhere.
---@param step Step
---@param taken table<string, string> The path of each id so far.
function course.claim(step, taken)
  local file = step.lesson and step.path or step.path .. "/exercise.lua"
  local key = step.id:lower()
  if taken[key] then
    document.fault(file, 1, ("duplicate id '%s': %s has it too"):format(step.id, taken[key]))
  elseif not step.lesson and not course.is_id(step.id) then
    document.fault(file, 1, ("the id '%s' may hold only letters, digits, - and _"):format(step.id))
  end
  taken[key] = step.path
end

--- Raises a fault that an id is unknown, and offers a near one.
---@param id string
---@param units Unit[]
function course.unknown(id, units)
  local ids = {}
  for _, unit in ipairs(units) do
    for _, step in ipairs(unit.steps) do
      ids[#ids + 1] = not step.lesson and step.id or nil
    end
  end
  local advice = document.suggest(id:gsub("%.lua$", ""), ids) or "; monge list shows them all"
  error({ fault = ("there is no exercise '%s'%s"):format(id, advice) })
end

--- A test of whether some ids name a unit or a step. With no ids, all are chosen.
---@param ids string[]
---@param units Unit[]
---@return fun(unit: Unit, step: Step?): boolean
function course.selection(ids, units)
  local wanted, known = {}, {}
  for _, unit in ipairs(units) do
    known[unit.id], known[unit.folder] = true, true
    for _, step in ipairs(unit.steps) do
      known[step.id] = true
    end
  end
  for _, id in ipairs(ids) do
    wanted[id] = known[id] or course.unknown(id, units)
  end
  return function(unit, step)
    return #ids == 0 or wanted[unit.id] or wanted[unit.folder] or step and wanted[step.id]
  end
end

---@param step Step
---@return table
local function read_step(step)
  if not step.lesson then
    return exercise.read(step.path)
  end
  local heading = ("\n" .. native.read(step.path)):match("\n# +([^\n]+)")
  step.title = heading and heading:gsub("`", "") or course.title_from(step.id:match("[^/]*$"))
  return step
end

--- What course_open reads.
---@param request { root: string, only: string? }
---@return table
function course.open(request)
  local found = course.survey(request.root, request.only)
  local opened, taken = { title = found.title, units = {}, step_count = 0 }, {}
  opened.packed = found.packed
  for _, unit in ipairs(found.units) do
    local steps = {}
    for _, step in ipairs(unit.steps) do
      if not request.only or step.id == request.only and not step.lesson then
        course.claim(step, taken)
        steps[#steps + 1] = read_step(step)
      end
    end
    if #steps > 0 then
      local title = course.unit_title(unit)
      table.insert(
        opened.units,
        { id = unit.id, folder = unit.folder, title = title, steps = steps }
      )
      opened.step_count = opened.step_count + #steps
    end
  end
  if opened.step_count == 0 and request.only then
    course.unknown(request.only, course.survey(request.root).units)
  elseif opened.step_count == 0 then
    document.fault(request.root, nil, "the course has no lessons or exercises yet")
  end
  return opened
end

return course
