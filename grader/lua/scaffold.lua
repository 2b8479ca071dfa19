-- The files of a new course or exercise, from grader/templates.

local course = require("grader.course")
local document = require("grader.document")
local exercise = require("grader.exercise")
local native = require("grader.native")

local scaffold = {}

local LESSON = [[
# Along a beam

Where should a post stand to hold up a beam? Start at one end, and go part of the way.

![A beam from p to q](beam.lua)

```lua
local p, q = point(1, 1), point(7, 4)
print(p + (q - p) / 2) --> point(4, 2.5, 0)
```
]]

---@param name string
---@param title? string
---@return string
local function template(name, title)
  local text = native.embedded("grader/templates/" .. name)
  return (text:gsub('"TITLE"', { ['"TITLE"'] = title and ("%q"):format(title) }))
end

---@param files BundleFile[]
---@param folder string
---@param id string
local function add_exercise(files, folder, id)
  for _, name in ipairs({ "exercise.lua", "starter.lua", "solution.lua", "marking.lua" }) do
    local text = template(name, course.title_from(id))
    files[#files + 1] = { path = folder .. "/" .. name, text = text }
  end
  files[#files].exercise = id
end

--- A name as it is if it has a number, and otherwise numbered to come after its neighbours.
---@param name string
---@param neighbours { number: number }[]
---@return string
local function numbered(name, neighbours)
  local last = 0
  for _, neighbour in ipairs(neighbours) do
    last = neighbour.number < math.huge and math.max(last, neighbour.number) or last
  end
  return exercise.id_of(name) ~= name and name or ("%02.0f-%s"):format(last + 1, name)
end

---@param request { root: string }
---@return BundleFile[]
function scaffold.course(request)
  local title = course.title_from(request.root:match("[^/]*$"))
  local files = {
    { path = "course.lua", text = template("course.lua", title) },
    { path = "lessons/01-beams/01-along-a-beam.md", text = LESSON },
    { path = "lessons/01-beams/beam.lua", text = template("figure.lua") },
    course.unit_file("01-beams", "Beams"),
  }
  add_exercise(files, "exercises/01-beams/01-place-a-post", "place-a-post")
  return files
end

---@param request { root: string, ids: string[] }
---@return BundleFile[]
function scaffold.exercise(request)
  local unit_name, name = request.ids[1]:match("^([^/]+)/([^/]+)$")
  if not (name and course.is_id(unit_name) and course.is_id(name)) then
    local text = "'%s' should be UNIT/ID in letters, digits, - and _, such as beams/mid-span"
    error({ fault = text:format(request.ids[1]) })
  end
  local units, id, unit = course.source(request.root).units, exercise.id_of(name), nil
  for _, each in ipairs(units) do
    unit = each.id == exercise.id_of(unit_name) and each or unit
    for _, step in ipairs(each.steps) do
      if step.id:lower() == id:lower() then
        document.fault(step.path, nil, ("this has the id '%s' already"):format(id))
      end
    end
  end
  local files, folder = {}, unit and unit.folder or numbered(unit_name, units)
  if not unit then
    files[1] = course.unit_file(folder, course.title_from(exercise.id_of(unit_name)))
  end
  name = numbered(name, unit and unit.steps or {})
  add_exercise(files, ("exercises/%s/%s"):format(folder, name), id)
  return files
end

return scaffold
