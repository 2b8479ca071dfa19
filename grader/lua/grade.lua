-- Grades one answer, and words the result. grader/result.h describes the fields.

local diagram = require("grader.diagram")
local native = require("grader.native")
local suites = require("grader.suite")
local verdict = require("grader.verdict")

---@class GradeRequest
---@field folder string
---@field seed integer
---@field file string
---@field source string
---@field unreadable? string Why there is no source.

local grade = {}

local MOST_PRINTED_LINES, MOST_PRINTED_BYTES = 20, 2000

---@param printed string
---@return string
local function shortened(printed)
  local lines = {}
  for text in printed:sub(1, MOST_PRINTED_BYTES):gmatch("[^\n]*\n?") do
    lines[#lines + 1] = #lines < MOST_PRINTED_LINES and text or nil
  end
  local kept = table.concat(lines)
  return #kept < #printed and kept:gsub("\n?$", "\n... and more\n", 1) or printed
end

---@param result table
---@param task Exercise
---@param case Case
---@param outcome? Outcome
---@return table
local function with_diagram(result, task, case, outcome)
  local made = diagram.of_case(task, case)
  result.given, result.expected, result.sheet = made.given, made.expected, made.sheet
  result.yours = outcome and diagram.of_outcome(task, case, outcome)
  if native.weight(result.yours) > diagram.MOST_PAINTED + 2 * native.weight(made.expected) then
    local note = "Your drawing has too much in it to be shown in the pictures."
    result.yours = nil
    result.details = (result.details or "") == "" and note or result.details .. "\n" .. note
  end
  result.printed = outcome and shortened(outcome.printed)
  result.hidden = not case.public
  return result
end

---@param suite Suite
---@param file string
---@param source string
---@return table result
---@return Diagnosis? diagnosis
function grade.source(suite, file, source)
  local task, total = suite.task, #suite.cases
  local function check_reference()
    diagram.of_case(task, suite.cases[1])
  end
  local session <close> = native.session()
  suite.chore = check_reference
  local trials, passed, filtered = verdict.attempt(suite, session, source)
  check_reference() -- A stale one is a fault, whatever the answer.
  local result = { passed = passed, total = total, filtered = filtered, score = 0 }
  if passed == total then
    result.status, result.score = "pass", 1
    result.summary = total == 1 and "Right." or ("Right, in all %d cases."):format(total)
    if not suite.solution then
      result.summary = result.summary .. " Your instructor may try more."
    end
    result.discreet = result.summary
    return with_diagram(result, task, suite.cases[1], trials[1].outcome)
  end
  local found = require("grader.diagnose").answer(suite, trials, session, source)
  local outcome = found.trial.outcome
  result.status = outcome.kind == "done" and "fail" or "error"
  result.line, result.cause = outcome.line, found.cause
  if task.partial and (outcome.kind == "done" or outcome.kind == "raised") then
    result.score = passed / total
  end
  require("grader.wording").failure(result, task, found, file, source)
  return with_diagram(result, task, found.trial.case, outcome), found
end

--- What judge_grade calls.
---@param request GradeRequest
---@return table
function grade.answer(request)
  local suite = suites.of(request.folder, request.seed)
  if not request.unreadable then
    return (grade.source(suite, request.file, request.source))
  end
  local result = { status = "error", total = #suite.cases, filtered = true }
  result.summary, result.discreet = request.unreadable, request.unreadable
  result.cause = "the file cannot be read"
  return with_diagram(result, suite.task, suite.cases[1])
end

return grade
