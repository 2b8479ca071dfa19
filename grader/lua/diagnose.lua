-- Explains a wrong answer: picks the case to show, and finds the most useful true thing to say.

local compare = require("grader.compare")
local contrast = require("grader.contrast")
local kinds = require("grader.kinds")
local mistakes = require("grader.mistakes")
local native = require("grader.native")
local relation = require("grader.relation")
local shrink = require("grader.shrink")

---@class Diagnosis
---@field trial Trial The case to show.
---@field sentence? string About that case; none if it ended in an error.
---@field advice? string About the answer as a whole. It holds nothing of any one case.
---@field pattern? string Which kind of case fails.
---@field cause string
---@field mistake? Mistake

local diagnose = {}

-- No result, however it was built, gets more of the judge's time than this for each question.
local WORK = 30000000

--- Asks a question under a budget. Running out, or values too odd to work with, give no answer.
---@param f function
---@param ... any
---@return any ...
local function try(f, ...)
  local results = table.pack(native.within(WORK, f, ...))
  if results[1] then
    return table.unpack(results, 2, results.n)
  end
  return nil
end

---@param case Case
---@return boolean
local function is_simple(case)
  local size = compare.size(case.inputs)
  return size <= 360 and (size == 0 or size >= 0.1)
end

--- The example if it fails; else a case that students have, an author's simple one, or a seeded
--- one made simple.
---@param suite Suite
---@param trials Trial[]
---@param session userdata
---@param source string
---@return Trial
local function choose(suite, trials, session, source)
  local best, best_rank
  for _, trial in ipairs(trials) do
    local case = trial.case
    local rank = case.origin == "example" and 1
      or case.public and 2
      or case.origin == "seeded" and 4
      or is_simple(case) and 3
      or 5
    if not trial.passed and (not best or rank < best_rank) then
      best, best_rank = trial, rank
    end
  end
  if best.case.origin == "seeded" and best.outcome.kind ~= "stopped" and not best.crowded then
    return try(shrink.trial, suite, best, session, source) or best
  end
  return best
end

--- Whether the answer gives the example's result whatever it is asked.
---@param task Exercise
---@param trials Trial[]
---@return boolean
local function fits_only_example(task, trials)
  local example, failures = trials[1], 0
  for _, trial in ipairs(trials) do
    local same = trial.outcome.kind == "done"
      and (
        task.draws and trial.outcome.drawing == example.outcome.drawing
        or not task.draws
          and compare.results(task, example.actual, trial.actual, example.case.rule)
      )
    if not same then
      return false
    end
    failures = failures + (trial.passed and 0 or 1)
  end
  return example.passed and failures > 0
end

---@param suite Suite
---@param trials Trial[]
---@param found Diagnosis
local function explain_result(suite, trials, found)
  local task, shown = suite.task, found.trial
  local failures, silent = {}, true
  for _, trial in ipairs(trials) do
    local done = trial.outcome.kind == "done"
    failures[#failures + 1] = done and not trial.passed and trial or nil
    silent = silent and trial.outcome.values.n == 0
  end
  if shown.why then
    found.sentence, found.cause = shown.why, "not accepted"
  elseif shown.actual ~= nil and not task.accept and not (task.draws and #shown.actual == 0) then
    found.sentence, found.cause =
      try(relation.find, task, shown, failures, #failures > 0.8 * #trials)
  end
  found.related = found.sentence ~= nil
  if not found.sentence then
    found.sentence, found.cause = try(contrast.sentence, task, shown, silent)
  end
  found.sentence = found.sentence or "Your result is not the expected one."
  found.cause = found.cause or "a different result"
end

--- Lua reads `return v * 0,5` as two values.
---@param task Exercise
---@param trial Trial
---@param source string
---@return Mistake?
local function decimal_comma(task, trial, source)
  local values = trial.outcome.values
  local spare = values.n == task.returns + 1 and math.type(values[values.n]) == "integer"
  -- Numbers given for a point or a list, as in `return 3,4`, are another mistake.
  local alike = compare.kind(trial.actual) == compare.kind(trial.case.expected)
  if spare and alike and source:find(("%%d,0*%d%%f[%%D]"):format(math.abs(values[values.n]))) then
    return {
      name = "a decimal comma",
      say = "You return one value too many, because a comma separates values. Write a decimal "
        .. "with a point: 0.5, not 0,5.",
    }
  end
  return nil
end

---@param suite Suite
---@param trials Trial[]
---@param found Diagnosis
---@param session userdata
---@param source string
local function explain_whole(suite, trials, found, session, source)
  local task = suite.task
  local pattern, pattern_cause = try(kinds.sentence, suite, trials)
  found.pattern = pattern
  found.mistake = try(mistakes.known, suite, trials)
  if not found.mistake and try(fits_only_example, task, trials) then
    found.sentence, found.pattern, found.cause = nil, nil, "fits only the example"
    found.advice = (
      "This fits only the example: you give the same %s whatever the inputs are. Work "
      .. "it out from %s."
    ):format(
      task.draws and "drawing" or "result",
      table.concat(task.inputs, ", "):gsub(", ([%w_]+)$", " and %1")
    )
    return
  end
  local mistake = found.mistake
    or found.sentence and try(decimal_comma, task, found.trial, source)
    or found.sentence and try(mistakes.general, suite, trials, session, source)
  if mistake then
    found.advice, found.cause = mistake.say, mistake.name or mistake.say
    -- The mistake's words say more than a relation does, unless that gives a measure. Whole
    -- numbers count or stand for something, and are not measures.
    local measured = found.related
      and (found.sentence:find("%d") or found.sentence:find("missing"))
      and math.type(found.trial.case.expected) ~= "integer"
    found.sentence = measured and found.sentence or nil
  elseif pattern and not found.related then
    found.cause = pattern_cause
  end
end

--- A word that the task wants, typed without its quotes, reads as a name.
---@param suite Suite
---@param problem string
---@return string?
local function missing_quotes(suite, problem)
  local name = problem:match("^unknown name '([%w_]+)'")
  for _, case in ipairs(name and suite.cases or {}) do
    if case.expected == name then
      return ("unknown name '%s'. To mean the word, put it in quotes: \"%s\"."):format(name, name)
    end
  end
  return nil
end

---@param suite Suite
---@param trials Trial[] At least one has failed.
---@param session userdata
---@param source string
---@return Diagnosis
function diagnose.answer(suite, trials, session, source)
  local last = trials[#trials]
  local complete = last.outcome.kind == "done" or last.outcome.kind == "raised"
  local found = { trial = complete and choose(suite, trials, session, source) or last }
  if found.trial.outcome.kind == "done" then
    explain_result(suite, trials, found)
  else
    local problem = found.trial.outcome.problem
    found.trial.outcome.problem = missing_quotes(suite, problem) or problem
    found.cause = problem:match("forbidden") and "a forbidden function"
      or problem:match("the (%a+) limit") and "past a limit"
      or found.trial.outcome.kind == "refused" and "the script does not run"
      or "an error while running"
  end
  if complete then
    explain_whole(suite, trials, found, session, source)
  end
  return found
end

return diagnose
