-- Reads an exercise's marking.lua, and makes its cases.

local document = require("grader.document")
local exercise = require("grader.exercise")
local native = require("grader.native")
local random = require("grader.random")

---@class Case
---@field origin "example"|"edge"|"seeded"
---@field inputs any[]
---@field packed string The inputs, for a worker.
---@field public boolean
---@field when? string
---@field index? integer Of a seeded case.
---@field choices? Choice[] Of a seeded case.
---@field expected any
---@field drawing string What the solution drew, in an exercise that draws.

---@class Marking
---@field document? Document
---@field cases table[]
---@field generate? fun(random: Random): table
---@field count integer
---@field kinds table<string, function>
---@field mistakes { name: string?, say: string, code: string }[]
---@field alternatives string[]
---@field equivalent { change: string, because: string }[]

local marking = {}

local FORM = {
  { "cases", "table[]" },
  { "generate", "function" },
  { "count", "integer" },
  { "kinds", "table" },
  { "mistakes", "table[]" },
  { "alternatives", "string[]" },
  { "equivalent", "table[]" },
}
local CASE = { { "when", "string" }, { "public", "boolean" } }
local MISTAKE = { { "name", "string" }, { "say", "string", true }, { "code", "string", true } }
local EQUIVALENT = { { "change", "string", true }, { "because", "string", true } }

local MOST_CASES = 1000

---@param folder string
---@return Marking
function marking.read(folder)
  local path = folder .. "/marking.lua"
  local file = native.exists(path) and document.read(path, FORM, "the marking") or nil
  local found = file and file.fields or {}
  found.document, found.count = file, found.generate and (found.count or 40) or 0
  for _, field in ipairs({ "cases", "kinds", "mistakes", "alternatives", "equivalent" }) do
    found[field] = found[field] or {}
  end
  if found.count < 0 or found.count + #found.cases > MOST_CASES then
    file:blame("count", "there may be from 0 to %d cases", MOST_CASES)
  end
  for when, test in pairs(found.kinds) do
    if type(when) ~= "string" or type(test) ~= "function" then
      file:blame("kinds", 'each kind is written ["what holds"] = function(...) ... end')
    end
  end
  for _, mistake in ipairs(found.mistakes) do
    file:check(mistake, MISTAKE, "a mistake")
    mistake.say = exercise.dedent(mistake.say):gsub("%s*\n%s*", " ")
  end
  for _, record in ipairs(found.equivalent) do
    file:check(record, EQUIVALENT, "an equivalent change")
  end
  return found
end

--- Checks a case as an author wrote it: the inputs in order, and perhaps `when` and `public`.
---@param task Exercise
---@param written any
---@param file Document
---@param field string
---@return Case
function marking.case(task, written, file, field)
  local count, names = #task.inputs, table.concat(task.inputs, ", ")
  if type(written) ~= "table" or #written ~= count then
    file:blame(
      field,
      "a case should be a list of %d inputs, { %s }, and not %s",
      count,
      names,
      native.show(written, 6)
    )
  end
  local notes, settings = {}, {}
  for key, value in pairs(written) do
    notes[key] = math.type(key) ~= "integer" and value or nil
  end
  file:check(notes, CASE, "a case")
  local case = { inputs = table.move(written, 1, count, 1, {}), when = notes.when }
  for i, name in ipairs(task.inputs) do
    settings[2 * i - 1], settings[2 * i] = name, case.inputs[i]
  end
  case.public = notes.public == true
  case.packed =
    select(2, file:call(field, native.pack, table.unpack(task.name and case.inputs or settings)))
  return case
end

--- One seeded case, perhaps with its first choices forced.
---@param task Exercise
---@param marks Marking
---@param seed integer
---@param index integer
---@param forced? number[]
---@return Case
function marking.generate(task, marks, seed, index, forced)
  local source = random.new(seed, task.id, index, forced)
  local _, written = marks.document:call("generate", marks.generate, source)
  local case = marking.case(task, written, marks.document, "generate")
  case.origin, case.index, case.choices, case.public = "seeded", index, source.choices, false
  return case
end

--- The example, the edge cases and the seeded cases.
---@param task Exercise
---@param marks Marking
---@param seed integer
---@return Case[]
function marking.cases(task, marks, seed)
  local cases = { marking.case(task, task.example, task.document, "example") }
  cases[1].origin, cases[1].public = "example", true
  for _, written in ipairs(marks.cases) do
    cases[#cases + 1] = marking.case(task, written, marks.document, "cases")
    cases[#cases].origin = "edge"
  end
  for index = 1, marks.count do
    cases[#cases + 1] = marking.generate(task, marks, seed, index)
  end
  return cases
end

return marking
