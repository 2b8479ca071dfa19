-- Chooses the files of a pack. Each is named here, so nothing that merely lies in a course's folder
-- can get into one. What is taken from the built-in course is copied like the rest.

local course = require("grader.course")
local document = require("grader.document")
local exercise = require("grader.exercise")
local marking = require("grader.marking")
local native = require("grader.native")
local public = require("grader.public")
local suites = require("grader.suite")

---@class BundleFile
---@field path string
---@field text? string
---@field from? string A file to copy, in place of `text`.
---@field exercise? string An id, on one file of each exercise.

---@class PackRequest
---@field root string
---@field ids string[]
---@field seed integer

local pack = {}

--- A step's file or folder name, with the number that it has in this course.
---@param step Step
---@return string
local function name_of(step)
  local name = step.path:match("[^/]*$")
  return step.borrowed and name:gsub("^%d+", ("%02.0f"):format(step.number)) or name
end

---@param files BundleFile[]
---@param folder string
---@param step Step
---@param copied table<string, string> Where each figure so far came from.
local function add_lesson(files, folder, step, copied)
  files[#files + 1] = { path = folder .. name_of(step), from = step.path }
  for _, part in ipairs(native.markdown(native.read(step.path))) do
    local name = part.figure and part.figure:gsub("^%./", "")
    local path, from = name and folder .. name, name and step.path:match("^.*/") .. name
    if name and ("/" .. name):find("/../", 1, true) then
      document.fault(step.path, part.line, "to be packed, a figure must be in its lesson's folder")
    elseif name and (copied[path] or from) ~= from then
      document.fault(step.path, part.line, "this figure has the same name as " .. copied[path])
    elseif name and not copied[path] then
      copied[path], files[#files + 1] = from, { path = path, from = from }
    end
  end
end

---@param files BundleFile[]
---@param folder string
---@param step Step
---@param seed? integer With one, the public cases take the place of the solution and marking.
local function add_exercise(files, folder, step, seed)
  local names = { "exercise.lua", "starter.lua", "reference.png" }
  folder = folder .. name_of(step) .. "/"
  if seed then
    local text = public.text(suites.prepare(step.path, seed))
    files[#files + 1] = { path = folder .. "public.lua", text = text }
  else
    names[4] = "solution.lua"
    names[5] = native.exists(step.path .. "/marking.lua") and "marking.lua"
  end
  local listed = {}
  local marks = not seed and marking.read(step.path).document or nil
  for _, file in ipairs({ exercise.read(step.path).document, marks }) do
    for _, name in ipairs(file.imports) do
      names[#names + 1], listed[name] = not listed[name] and name or nil, true
    end
  end
  for _, name in ipairs(names) do
    files[#files + 1] = { path = folder .. name, from = step.path .. "/" .. name }
  end
  files[#files].exercise = step.id
end

---@param request PackRequest
---@param for_students boolean
---@return BundleFile[]
local function gather(request, for_students)
  local found, files, figures = course.source(request.root), {}, {}
  local chosen = course.selection(request.ids, found.units)
  for _, unit in ipairs(found.units) do
    local before = #files
    for _, step in ipairs(unit.steps) do
      if chosen(unit, step) and not step.lesson then
        add_exercise(files, "exercises/" .. unit.folder .. "/", step, for_students and request.seed)
      elseif chosen(unit, step) and for_students then
        add_lesson(files, "lessons/" .. unit.folder .. "/", step, figures)
      end
    end
    if #files > before then
      table.insert(files, course.unit_file(unit.folder, course.unit_title(unit)))
    end
  end
  if #files == 0 then
    document.fault(request.root, nil, "there are no exercises to pack")
  end
  local mark = for_students and (" pack = %d,"):format(document.PACK_FORMAT) or ""
  local text = ("return { format = %d,%s title = %q }\n"):format(document.FORMAT, mark, found.title)
  files[#files + 1] = { path = "course.lua", text = text }
  return files
end

--- The students' copy.
---@param request PackRequest
---@return BundleFile[]
function pack.public(request)
  return gather(request, true)
end

--- All that grading needs, under course/.
---@param request PackRequest
---@return BundleFile[]
function pack.whole(request)
  local files = gather(request, false)
  for _, file in ipairs(files) do
    file.path = "course/" .. file.path
  end
  return files
end

return pack
