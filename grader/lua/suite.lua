-- An exercise made ready for grading: its cases with their expected results, worked out once.

local compare = require("grader.compare")
local document = require("grader.document")
local exercise = require("grader.exercise")
local marking = require("grader.marking")
local native = require("grader.native")

---@class Outcome
---@field kind "done"|"raised"|"refused"|"stopped"
---@field index integer
---@field values table
---@field result any What the exercise takes from the values.
---@field drawing string
---@field printed string
---@field line? integer
---@field problem? string

---@class Suite
---@field task Exercise
---@field marks Marking
---@field seed integer
---@field cases Case[]
---@field chore? function To be done while the next script runs, only to save time.
---@field solution? string Its source; a students' pack has none.
local Suite = {}
Suite.__index = Suite

local suite = {}

local BRIEF = { work = 2000000, elements = 20000, seconds = 2 }

local ready = {}

--- Runs a script on some cases.
---@param session userdata
---@param source string
---@param cases Case[]
---@param free? boolean Forbid nothing.
---@param brief? boolean|table Allow only a little work, as for the many runs that shrink a case.
--- A table gives the limits themselves.
---@return Outcome[]
function Suite:run(session, source, cases, free, brief)
  local task, packed = self.task, {}
  for i, case in ipairs(cases) do
    packed[i] = case.packed
  end
  local forbidden = not free and table.concat(task.forbidden, "\n") or nil
  local limits = brief == true and BRIEF or brief or task.limits
  local request = { source = source, name = task.name, forbidden = forbidden, limits = limits }
  request.probe, request.brief = task.probe, brief == true
  local chore = self.chore
  self.chore = nil
  local outcomes = native.ask(session, request, packed, chore)
  for _, outcome in ipairs(outcomes) do
    if task.returns > 1 then
      outcome.result = table.move(outcome.values, 1, task.returns, 1, {})
    else
      outcome.result = outcome.values[1]
    end
  end
  return outcomes
end

---@param case Case
---@param outcome Outcome
function Suite:expect(case, outcome)
  if self.task.draws then
    case.drawing = native.restyle(outcome.drawing)
    case.expected = native.shapes(case.drawing)
  else
    case.expected = outcome.result
  end
  case.rule = compare.rule(self.task, case.inputs, case.expected)
end

--- Gives each case its expected result, where the solution has one. Returns the outcomes.
---@param session userdata One that has held no student's script.
---@param cases Case[]
---@return Outcome[]
function Suite:solve(session, cases)
  local outcomes = self:run(session, self.solution, cases, true)
  for _, outcome in ipairs(outcomes) do
    if outcome.kind == "done" then
      self:expect(cases[outcome.index], outcome)
    end
  end
  return outcomes
end

--- What kinds of case this is, as a set of phrases that can follow "when".
---@param case Case
---@return table<string, boolean>
function Suite:kinds_of(case)
  if not case.kinds then
    local kinds = {}
    for when, test in pairs(self.marks.kinds) do
      local _, holds = self.marks.document:call("kinds", test, table.unpack(case.inputs))
      kinds[when] = holds and true or nil
    end
    if case.when then
      kinds[case.when] = true
    end
    case.kinds = kinds
  end
  return case.kinds
end

--- Reads an exercise and works out its expected results, without looking at its reference.
---@param folder string
---@param seed integer
---@return Suite
function suite.prepare(folder, seed)
  local task = exercise.read(folder)
  local self = setmetatable({ task = task, marks = marking.read(folder), seed = seed }, Suite)
  self.cases = marking.cases(task, self.marks, seed)
  if not native.exists(task.solution) and native.exists(folder .. "/public.lua") then
    require("grader.public").load(self, folder .. "/public.lua")
    return self
  end
  self.solution, self.chore = native.read(task.solution), native.load_cairo
  local session <close> = native.session(true)
  for _, outcome in ipairs(self:solve(session, self.cases)) do
    local case = self.cases[outcome.index]
    if outcome.kind ~= "done" then
      local text = ("%s (with the inputs %s)"):format(outcome.problem, native.show(case.inputs, 10))
      document.fault(task.solution, outcome.line, text)
    elseif
      not task.draws and not compare.results(task, case.expected, case.expected, case.rule)
    then
      document.fault(
        task.solution,
        1,
        ("for the inputs %s this returns %s, which nothing can match"):format(
          native.show(case.inputs, 10),
          native.show(case.expected, 10)
        )
      )
    end
  end
  return self
end

--- The same, remembered.
---@param folder string
---@param seed integer
---@return Suite
function suite.of(folder, seed)
  if not ready[folder] or ready[folder].seed ~= seed then
    ready[folder] = suite.prepare(folder, seed)
  end
  return ready[folder]
end

function suite.forget()
  ready = {}
end

return suite
