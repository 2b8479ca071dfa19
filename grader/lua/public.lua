-- public.lua, which stands in a students' pack for an exercise's solution and marking: the example
-- and the public cases, each with its expected result.

local document = require("grader.document")
local marking = require("grader.marking")
local native = require("grader.native")

local public = {}

local FORM = { { "cases", "table[]", true } }
local CASE = {
  { "when", "string" },
  { "kinds", "string[]", true },
  { "inputs", "string", true },
  { "expected", "string", true },
}

local CASE_TEXT = [[
    {
      when = %s,
      kinds = { %s },
      inputs = "%s",
      expected = "%s",
    },
]]

--- The file's text.
---@param suite Suite
---@return string
function public.text(suite)
  local parts = {}
  for _, case in ipairs(suite.cases) do
    if case.public then
      local inputs = native.encode(native.pack(case.inputs))
      local expected = native.encode(case.drawing or native.pack(case.expected))
      local kinds = {}
      for kind in pairs(suite:kinds_of(case)) do
        kinds[#kinds + 1] = ("%q"):format(kind)
      end
      local when = ("%q"):format(case.when)
      parts[#parts + 1] = CASE_TEXT:format(when, table.concat(kinds, ", "), inputs, expected)
    end
  end
  return ("-- Written by monge pack.\nreturn {\n  pack = %d,\n  cases = {\n%s  },\n}\n"):format(
    document.PACK_FORMAT,
    table.concat(parts)
  )
end

--- Gives a suite, which has its example so far, the other cases and all the expected results.
---@param suite Suite
---@param path string
function public.load(suite, path)
  local task, file = suite.task, document.read(path, FORM, "a pack's cases")
  local function damaged()
    file:blame("cases", "this file is damaged. Get the pack again; your answers are not in it.")
  end
  suite.cases = { suite.cases[1] }
  for i, record in ipairs(file.fields.cases[1] and file.fields.cases or damaged()) do
    file:check(record, CASE, "a case")
    local _, inputs = native.decode_values(record.inputs)
    local outcome, readable = {}
    if task.draws then
      outcome.drawing = native.decode_drawing(record.expected)
      readable = outcome.drawing
    else
      readable, outcome.result = native.decode_values(record.expected)
    end
    if not readable or type(inputs) ~= "table" then
      damaged()
    end
    local case = suite.cases[i] or marking.case(task, inputs, file, "inputs")
    case.origin, case.public, case.when, case.kinds = case.origin or "edge", true, record.when, {}
    for _, kind in ipairs(record.kinds) do
      case.kinds[kind] = true
    end
    suite:expect(case, outcome)
    suite.cases[i] = case
  end
end

return public
