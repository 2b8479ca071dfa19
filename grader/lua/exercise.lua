-- Reads an exercise's exercise.lua. docs/course-format.md describes the fields.

local document = require("grader.document")
local native = require("grader.native")

---@class Exercise
---@field id string
---@field folder string
---@field document Document
---@field name? string The function to write; without one, the whole script is run.
---@field probe? string A chunk that returns the function to call around it.
---@field inputs string[]
---@field draws boolean
---@field returns integer
---@field example table
---@field diagram { views: string?, given: function?, answer: function? }
---@field ordered? boolean|"cyclic"
---@field counted? boolean
---@field directed? boolean
---@field by_parameter? boolean
---@field faceted? boolean
---@field united? boolean
---@field tolerance { relative: number, absolute: number }
---@field accept? function

local exercise = {}

local FORM = {
  { "title", "string", true },
  { "task", "string", true },
  { "call", "string" },
  { "probe", "string" },
  { "inputs", "string[]" },
  { "draws", "boolean" },
  { "returns", "integer" },
  { "example", "table" },
  { "diagram", "table" },
  { "hints", "string[]" },
  { "forbidden", "string[]" },
  { "ordered", "boolean|string" },
  { "counted", "boolean" },
  { "directed", "boolean" },
  { "by_parameter", "boolean" },
  { "faceted", "boolean" },
  { "united", "boolean" },
  { "tolerance", "number|table" },
  { "accept", "function" },
  { "points", "number" },
  { "partial", "boolean" },
  { "limits", "table" },
  { "broken_starter", "boolean" },
}
local DIAGRAM = { { "views", "string" }, { "given", "function" }, { "answer", "function" } }
local TOLERANCE = { { "relative", "number" }, { "absolute", "number" } }
local LIMITS = {
  { "work", "number" },
  { "memory", "number" },
  { "printed", "number" },
  { "elements", "number" },
  { "seconds", "integer" },
}

local OPERATORS = { place = "frame * thing", compose = "frame * frame" }

--- A folder's or file's name without the number that orders it.
---@param name string
---@return string
function exercise.id_of(name)
  return name:match("^%d+[-_ ]+(.+)$") or name
end

--- Takes off the indentation that every line shares, so that text can be indented with its table.
---@param text string
---@return string
function exercise.dedent(text)
  local least = math.huge
  for indent in ("\n" .. text):gmatch("\n( *)%S") do
    least = math.min(least, #indent)
  end
  local margin = least < math.huge and (" "):rep(least) or ""
  return (("\n" .. text):gsub("\n" .. margin, "\n"):gsub("^\n+", ""):gsub("%s+$", ""))
end

---@param found Exercise
local function read_call(found)
  local file = found.document
  if not found.call then
    found.inputs, found.draws = found.inputs or {}, true
    return
  elseif found.inputs then
    file:blame("inputs", "with 'call', the inputs are the function's own; leave 'inputs' out")
  end
  local name, inside = found.call:match("^%s*([%a_][%w_]*)%s*%(([%w_%s,]*)%)%s*$")
  if not name then
    file:blame(
      "call",
      "'call' should be a function's name and inputs, such as \"area(width, depth)\""
    )
  end
  found.name, found.inputs = name, {}
  for input in inside:gmatch("[%w_]+") do
    found.inputs[#found.inputs + 1] = input
  end
end

---@param found Exercise
local function read_probe(found)
  local file = found.document
  if not found.call then
    file:blame("probe", "a probe is called with the student's function, so it needs 'call'")
  elseif not found.probe:find("^%s*function%s*%(") then
    file:blame("probe", "'probe' should be the text of a function: [[ function(f, ...) ... end ]]")
  end
  found.probe = "return " .. found.probe
  local chunk, problem = load(found.probe, "=probe", "t", {})
  if not chunk then
    file:blame("probe", "%s", problem)
  end
end

---@param found Exercise
local function read_rules(found)
  local file = found.document
  local given = type(found.tolerance) == "table" and found.tolerance
    or { relative = found.tolerance }
  file:check(given, TOLERANCE, "a tolerance")
  found.tolerance = { relative = given.relative or 1e-6, absolute = given.absolute or 0 }
  local relative, absolute = found.tolerance.relative, found.tolerance.absolute
  if not (relative > 0 and relative < 1 and absolute >= 0 and absolute < math.huge) then
    file:blame(
      "tolerance",
      "a relative tolerance is between 0 and 1, and an absolute one is 0 or more"
    )
  elseif type(found.ordered) == "string" and found.ordered ~= "cyclic" then
    file:blame("ordered", "'ordered' should be true, false or \"cyclic\"")
  elseif not (found.points >= 0 and found.points < math.huge) then
    file:blame("points", "'points' should be 0 or more")
  elseif found.returns < 1 or found.returns > 100 then
    file:blame("returns", "'returns' should be from 1 to 100")
  elseif found.draws and (found.accept or found.diagram.answer) then
    file:blame(
      found.accept and "accept" or "answer",
      "this is for an exercise that returns a value"
    )
  end
  file:check(found.limits or {}, LIMITS, "'limits'")
  found.forbidden_words = {}
  for i, name in ipairs(found.forbidden) do
    if not native.forbiddable(name) then
      file:blame(
        "forbidden",
        "'%s' is not a function, method or field of Monge; see monge doc",
        name
      )
    end
    found.forbidden_words[i] = OPERATORS[name] or name:gsub("/(%d)$", " with %1 arguments")
  end
end

---@param folder string
---@return Exercise
function exercise.read(folder)
  local file = document.read(folder .. "/exercise.lua", FORM, "an exercise")
  local found = file.fields
  found.document, found.folder = file, folder
  found.id = exercise.id_of(folder:match("[^/]*$"))
  found.starter = folder .. "/starter.lua"
  found.solution = folder .. "/solution.lua"
  found.reference = folder .. "/reference.png"
  found.task = exercise.dedent(found.task)
  found.example, found.diagram = found.example or {}, found.diagram or {}
  found.hints, found.forbidden = found.hints or {}, found.forbidden or {}
  found.points, found.returns = found.points or 1, found.returns or 1
  for i, hint in ipairs(found.hints) do
    found.hints[i] = exercise.dedent(hint)
  end
  file:check(found.diagram, DIAGRAM, "a diagram")
  local bad_views = found.diagram.views and native.check_views(found.diagram.views)
  if bad_views then
    file:blame("views", "%s", bad_views)
  end
  read_call(found)
  if found.probe then
    read_probe(found)
  end
  read_rules(found)
  return found
end

return exercise
