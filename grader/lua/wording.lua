-- Lays out what a student is told about a wrong answer.

local contrast = require("grader.contrast")
local native = require("grader.native")
local nesting = require("grader.nesting")
local words = require("grader.words")

local wording = {}

local WORK = 10000000

---@param parts (string|false|nil)[]
---@param count integer
---@param between string
---@return string
local function join(parts, count, between)
  local kept = {}
  for i = 1, count do
    kept[#kept + 1] = parts[i] ~= "" and parts[i] or nil
  end
  return table.concat(kept, between)
end

---@param task Exercise
---@param case Case
---@return string?
local function inputs_of(task, case)
  local heading = case.origin == "example" and "In the example"
    or case.when and "When " .. case.when
  local lines = { (heading or "In this case") .. ":" }
  for i, name in ipairs(task.inputs) do
    lines[i + 1] = ("  %s = %s"):format(name, words.value(case.inputs[i], 10))
  end
  return #task.inputs > 0 and table.concat(lines, "\n") or nil
end

--- The items of a list as shown, whether or not it was cut short.
---@param text string
---@return string
local function unbraced(text)
  return text:match("^{(.*)}$") or text:match("^{(.*%.%.%.) %(%d+ items%)$") or text
end

---@param task Exercise
---@param trial Trial
---@return string?
local function results_of(task, trial)
  local expected, actual = trial.case.expected, trial.actual
  local done = trial.outcome.kind == "done"
  if task.draws and (#expected > 4 or not done or not actual) then
    return nil
  elseif not done then
    return "  expected: " .. words.value(expected, 6)
  elseif task.draws and words.noun(expected) == "frame" then
    return nil -- Arrows travel as frames, which would mean nothing to the student.
  end
  local right, given = words.both(expected, actual)
  if task.draws or task.returns > 1 then
    right, given = unbraced(right), unbraced(given)
  end
  given = (given == "" or not task.draws and trial.outcome.values.n == 0) and "nothing" or given
  local label, lines = task.accept and "one right answer:" or "expected:", {}
  -- Curves, solids and long lists print in brief. Two that read alike would seem to be equal.
  if right ~= given then
    lines[1] = ("  %s %s\n  yours:    %s"):format(label, right, given)
  end
  local lists = type(expected) == "table" and type(actual) == "table" and not task.draws
  local long = lists and (#expected > 3 or task.returns == 1 and #nesting.flatten(expected) > 3)
  if long and #expected == #actual then
    local place, right_item, given_item =
      contrast.deepest_difference(expected, actual, trial.case.rule)
    if place then
      right, given = words.both(right_item, given_item)
      lines[#lines + 1] = right == given and ("  %s differs"):format(place)
        or ("  %s should be %s, and is %s"):format(place, right, given)
    end
  end
  return lines[1] and table.concat(lines, "\n")
end

--- Fills in a result's summary, details and discreet message.
---@param result table
---@param task Exercise
---@param found Diagnosis
---@param file string
---@param source string
function wording.failure(result, task, found, file, source)
  local trial = found.trial
  local outcome, case = trial.outcome, trial.case
  local problem = outcome.problem and native.locate(file, outcome.line, outcome.problem)
  local excerpt = outcome.problem and native.excerpt(source, outcome.line)
  local pattern_said = not found.advice or found.advice:find(found.pattern or "", 1, true)
  result.summary = join({ problem or found.sentence, found.advice or found.pattern }, 2, " ")
  -- A script that stops in the example, or cannot start, would do so with any inputs.
  local general = outcome.kind == "refused"
    or outcome.kind == "stopped" and case.origin == "example"
  local worded, results = native.within(WORK, results_of, task, trial)
  local tally = result.total > 1
    and outcome.kind ~= "refused"
    and outcome.kind ~= "stopped"
    and join({
      ("%d of %d cases pass."):format(result.passed, result.total),
      not pattern_said and found.pattern,
    }, 2, " ")
  result.details = join(
    { excerpt, not general and inputs_of(task, case), not general and worded and results, tally },
    4,
    "\n"
  )
  if case.public then
    result.discreet = join({ result.summary, result.details }, 2, "\n")
    return
  end
  -- A script chooses its own error's words, and could put the hidden inputs in them.
  local stumble = problem
    and native.locate(
      file,
      outcome.line,
      "the script stops here in a hidden case: " .. found.cause .. "."
    )
  local summary = stumble
    or ("It fails a hidden case%s."):format(found.advice and "" or ": " .. found.cause)
  result.discreet =
    join({ join({ summary, found.advice or found.pattern }, 2, " "), excerpt, tally }, 3, "\n")
end

return wording
