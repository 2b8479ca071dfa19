-- Finds a course's units, lessons and exercises, and puts them in order.

local document = require("grader.document")
local exercise = require("grader.exercise")
local native = require("grader.native")

---@class Step
---@field id string
---@field path string A lesson's file, or an exercise's folder.
---@field lesson boolean
---@field number number

---@class Unit
---@field id string
---@field folder string
---@field title string
---@field steps Step[]

local course = {}

local TITLED = { { "title", "string" } }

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
---@return string[]
local function folders_in(folder)
  local names = {}
  for _, name in ipairs(native.exists(folder) == "folder" and native.list(folder) or {}) do
    names[#names + 1] = native.exists(folder .. "/" .. name) == "folder" and name or nil
  end
  return names
end

---@param path string
---@param what string
---@param otherwise string
---@return string
local function title_in(path, what, otherwise)
  return native.exists(path) and document.read(path, TITLED, what).fields.title or otherwise
end

---@param id string
---@return string
local function title_from(id)
  return (id:gsub("[-_]", " "):gsub("^%l", string.upper))
end

--- Lists what is there, without reading any lesson or exercise.
---@param root string
---@return { title: string, units: Unit[] }
function course.survey(root)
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
    for _, inner in ipairs(folders_in(folder)) do
      local step = { id = exercise.id_of(inner), path = folder .. "/" .. inner, lesson = false }
      step.number, unit.steps[#unit.steps + 1] = number_of(inner), step
    end
  end
  for _, name in ipairs(folders_in(root .. "/lessons")) do
    local unit, folder = unit_for(name), root .. "/lessons/" .. name
    for _, file in ipairs(native.list(folder)) do
      local stem = file:match("^(.+)%.md$")
      if stem then
        local step = { id = unit.id .. "/" .. exercise.id_of(stem), path = folder .. "/" .. file }
        step.lesson, step.number = true, number_of(file)
        table.insert(unit.steps, step)
      end
    end
  end
  table.sort(units, comes_before)
  for _, unit in ipairs(units) do
    table.sort(unit.steps, comes_before)
  end
  local title = title_in(root .. "/course.lua", "a course", root:match("[^/]*$"))
  return { title = title, units = units }
end

---@param unit Unit
---@return string
function course.unit_title(unit)
  return title_in(unit.path, "a unit", title_from(unit.id))
end

--- Raises a fault if a step's id is taken or could not be a file's name everywhere.
---@param step Step
---@param taken table<string, string> The path of each id so far.
function course.claim(step, taken)
  local file = step.lesson and step.path or step.path .. "/exercise.lua"
  local key = step.id:lower()
  if taken[key] then
    document.fault(file, 1, ("duplicate id '%s': %s has it too"):format(step.id, taken[key]))
  elseif not step.lesson and not step.id:match("^[%w\128-\255][%w\128-\255_-]*$") then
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

---@param step Step
---@return table
local function read_step(step)
  if not step.lesson then
    return exercise.read(step.path)
  end
  local heading = ("\n" .. native.read(step.path)):match("\n# +([^\n]+)")
  step.title = heading and heading:gsub("`", "") or title_from(step.id:match("[^/]*$"))
  return step
end

--- What course_open reads.
---@param request { root: string, only: string? }
---@return table
function course.open(request)
  local found = course.survey(request.root)
  local opened, taken = { title = found.title, units = {}, step_count = 0 }, {}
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
    course.unknown(request.only, found.units)
  elseif opened.step_count == 0 then
    document.fault(request.root, nil, "the course has no lessons or exercises yet")
  end
  return opened
end

return course
