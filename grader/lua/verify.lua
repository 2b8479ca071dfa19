-- Proves that an exercise marks as its author means it to.

local compare = require("grader.compare")
local diagram = require("grader.diagram")
local exercise = require("grader.exercise")
local grade = require("grader.grade")
local native = require("grader.native")
local verdict = require("grader.verdict")
local words = require("grader.words")

local verify = {}

---@alias Complain fun(path: string, line: integer?, text: string)

---@param result table
---@return string
local function told(result)
  return (result.summary .. " " .. (result.details or "")):gsub("%s+", " ")
end

--- The same value built another way, as a student might.
---@param value any
---@param task Exercise
---@return any
local function rebuilt(value, task)
  local kind, sense = compare.kind(value), task.directed and 1 or -1
  if kind == "line" then
    return line(value.origin + 3 * value.direction:unit(), 2.5 * sense * value.direction)
  elseif kind == "ray" then
    return ray(value.origin, 2.5 * value.direction)
  elseif kind == "plane" then
    return plane(value.origin + value.normal:cross(vector(1.5, 2.5, 0.5)), sense * value.normal)
  elseif kind == "segment" and not task.directed then
    return segment(value.to, value.from)
  elseif kind == "polygon" then
    local points = value.points
    table.insert(points, table.remove(points, 1))
    return polygon(points)
  elseif kind == "list" then
    local list = {}
    for key, item in pairs(value) do
      local loose = not task.ordered and task.returns == 1 and math.type(key) == "integer"
      list[loose and #value + 1 - key or key] = rebuilt(item, task)
    end
    return list
  end
  return value
end

---@param suite Suite
---@param complain Complain
local function check_diagram(suite, complain)
  local task, example = suite.task, suite.cases[1]
  local file, made = task.document, diagram.of_case(task, example)
  local function blame(field, text)
    complain(file.path, file:line_of_field(field), text)
  end
  local _, _, outside =
    native.look_like_file(task.reference, made.sheet, made.given .. made.expected)
  if outside then
    blame(
      "example",
      "the example does not fit its frame. Run monge bless; if that does not help, "
        .. "bring what is endless nearer to the rest."
    )
  end
  local views = task.diagram.views
  if views and not native.same_views(made.sheet, diagram.fresh(task, example).sheet) then
    blame("views", "the reference shows other views than these. Run monge bless.")
  end
  if not task.draws then
    local other = diagram.of_result(task, example, rebuilt(example.expected, task))
    if not diagram.like_reference(task, example, other) then
      blame(
        "answer",
        "the diagram depends on how a result is built (a line's origin, say, or the "
          .. "order of a list), so a right answer could look wrong."
      )
    end
  end
  for _, case in ipairs(suite.cases) do
    diagram.of_case(task, case)
    suite:kinds_of(case)
  end
end

--- Nothing else would notice "markings.lua", and the example alone would decide every grade.
---@param task Exercise
---@param complain Complain
local function check_names(task, complain)
  local missing = not native.exists(task.folder .. "/marking.lua")
  for _, name in ipairs(native.list(task.folder)) do
    if missing and native.slip(name:gsub("%.txt$", ""), "marking.lua") then
      complain(task.folder .. "/" .. name, 1, "this file is not read; did you mean 'marking.lua'?")
    end
  end
end

---@param suite Suite
---@param complain Complain
local function check_starter(suite, complain)
  local task = suite.task
  local source = native.read(task.starter)
  local session <close> = native.session()
  local trials, passed = verdict.attempt(suite, session, source)
  local first = trials[1].outcome
  if passed == #suite.cases then
    complain(task.starter, 1, "the starter passes, so there is nothing to do")
  elseif first.kind ~= "done" and not task.broken_starter then
    complain(task.starter, first.line, "the starter should run, and does not: " .. first.problem)
  elseif
    diagram.like_reference(task, suite.cases[1], diagram.of_outcome(task, suite.cases[1], first))
  then
    complain(
      task.starter,
      1,
      "the starter's diagram cannot be told from the reference. Choose an "
        .. "example, or a diagram, in which the result shows."
    )
  end
end

---@param suite Suite
---@param complain Complain
local function check_answers(suite, complain)
  local task, marks = suite.task, suite.marks
  local result = grade.source(suite, "solution.lua", suite.solution)
  if result.status ~= "pass" then
    complain(
      task.solution,
      math.max(1, result.line or 1),
      "the solution does not pass: " .. told(result)
    )
  end
  local function blame(code, text)
    complain(marks.document.path, marks.document:line_of(code) or 1, text)
  end
  for i, code in ipairs(marks.alternatives) do
    result = grade.source(suite, "alternative " .. i, code)
    if result.status ~= "pass" then
      blame(code, "this right answer does not pass: " .. told(result))
    end
  end
  for i, mistake in ipairs(marks.mistakes) do
    local found
    result, found = grade.source(suite, "mistake " .. i, mistake.code)
    if not found then
      blame(mistake.code, "this mistake passes. Add a case that catches it.")
    elseif not found.mistake then
      blame(mistake.code, "this mistake does not run on every case: " .. told(result))
    elseif found.mistake ~= mistake then
      blame(
        mistake.code,
        "no case tells this mistake from an earlier one, so its words are never shown"
      )
    end
  end
end

--- Most changes fail any case, so one is tried before the rest. The last is taken, since the
--- example is made to be looked at, and is often the costliest.
---@param suite Suite
---@param source string
---@param limits? table
---@return boolean
local function survives(suite, source, limits)
  local session <close> = native.session()
  local last = { suite.cases[#suite.cases] }
  return verdict.trials(suite.task, last, suite:run(session, source, last, false, limits))[1].passed
    and select(2, verdict.attempt(suite, session, source, limits)) == #suite.cases
end

--- Many changes never end. Where the solution is light, ten times its work is enough to tell.
---@param suite Suite
---@return table?
local function mutant_limits(suite)
  if suite.task.limits then
    return nil
  end
  for _, work in ipairs({ 200000, 2000000 }) do
    if survives(suite, suite.solution, { work = work }) then
      return { work = 10 * work }
    end
  end
end

---@param suite Suite
---@param complain Complain
---@return integer tried
---@return integer equivalent
local function check_mutants(suite, complain)
  local marks, recorded, equivalent = suite.marks, {}, 0
  for _, record in ipairs(marks.equivalent) do
    recorded[exercise.dedent(record.change)] = "unused"
  end
  local mutants = require("grader.mutate").all(suite.solution)
  local limits, survivors = mutant_limits(suite), 0
  for _, mutant in ipairs(mutants) do
    if survives(suite, mutant.source, limits) then
      if recorded[mutant.change] then
        recorded[mutant.change], equivalent = "used", equivalent + 1
      else
        complain(suite.task.solution, mutant.line, "this change still passes: " .. mutant.change)
        survivors = survivors + 1
      end
    end
  end
  if survivors > 0 then
    complain(
      suite.task.folder .. "/marking.lua",
      1,
      "add a case that fails each change above, or record one that is right too: "
        .. 'equivalent = { { change = "THE LINE SHOWN", because = "WHY" } }'
    )
  end
  for change, state in pairs(recorded) do
    if state == "unused" then
      complain(
        marks.document.path,
        marks.document:line_of(change) or 1,
        "this is recorded as equivalent, but no such change passes: " .. change
      )
    end
  end
  return #mutants, equivalent
end

--- Checks everything, and fills in the finding's note and counts.
---@param suite Suite
---@param mutate boolean
---@param finding table
---@param complain Complain
function verify.exercise(suite, mutate, finding, complain)
  local marks = suite.marks
  finding.hints, finding.edge_cases = #suite.task.hints, #marks.cases
  finding.mistakes, finding.alternatives = #marks.mistakes, #marks.alternatives
  check_names(suite.task, complain)
  check_diagram(suite, complain)
  check_starter(suite, complain)
  check_answers(suite, complain)
  local counts = {
    { #suite.cases, "case" },
    { 1 + #marks.alternatives, "right answer" },
    { #marks.mistakes, "mistake" },
  }
  for i, count in ipairs(counts) do
    counts[i] = words.count(count[1], count[2])
  end
  finding.note = table.concat(counts, ", ")
  if mutate then
    finding.note = ("%s, %d changes tried, %d equivalent"):format(
      finding.note,
      check_mutants(suite, complain)
    )
  end
end

return verify
