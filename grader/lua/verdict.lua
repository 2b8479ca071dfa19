-- Decides which cases an answer gets right.

local compare = require("grader.compare")
local diagram = require("grader.diagram")
local document = require("grader.document")
local native = require("grader.native")
local solids = require("grader.solids")

---@class Trial One case, with what the answer made of it.
---@field case Case
---@field outcome Outcome
---@field actual any Its result, or the shapes that it drew.
---@field passed boolean
---@field why? string From the exercise's own test.
---@field outside? boolean It draws outside the frame.
---@field crowded? boolean It draws too much to be looked at.

local verdict = {}

-- How many elements an answer may put before the judge, over all its cases. The first figure is
-- for taking drawings apart, the second for comparing their pixels.
local MOST_PIECES, MOST_PAINTED = 200000, diagram.MOST_PAINTED

--- Exact geometry settles most drawings at once. The rest are decided by their pixels.
---@param task Exercise
---@param trial Trial
---@param spent { pieces: integer, painted: integer, failed: boolean }
local function judge_drawing(task, trial, spent)
  local case, weight = trial.case, native.weight(trial.outcome.drawing)
  local usual = 2 * native.weight(case.drawing)
  spent.pieces = spent.pieces + weight - usual
  trial.actual = spent.pieces <= MOST_PIECES and native.shapes(trial.outcome.drawing) or nil
  if trial.actual and compare.figures(case.expected, trial.actual, case.rule) then
    trial.passed = true
  elseif not spent.failed or task.partial then
    spent.painted = spent.painted + weight - usual
    trial.crowded = spent.painted > MOST_PAINTED
    if not trial.crowded then
      local sheet, yours = diagram.of_case(task, case).sheet, native.restyle(trial.outcome.drawing)
      local same, outside = native.look_alike(sheet, case.drawing, yours)
      trial.passed, trial.outside = same and not outside, outside
    end
  end
  spent.failed = spent.failed or not trial.passed
end

---@param task Exercise
---@param trial Trial
local function judge_value(task, trial)
  local case, actual = trial.case, trial.outcome.result
  trial.actual = actual
  if task.accept then
    -- The exercise's test may well stumble on a result of the wrong kind, which is then wrong.
    local ran, accepted, why = native.within(
      document.WORK // 20,
      task.accept,
      actual,
      case.expected,
      table.unpack(case.inputs)
    )
    trial.passed = ran ~= nil and accepted == true
    trial.why = ran and type(why) == "string" and why or nil
  else
    trial.passed = compare.results(task, case.expected, actual, case.rule)
  end
end

--- A trial for each outcome. A case that was never reached has none.
---@param task Exercise
---@param cases Case[]
---@param outcomes Outcome[]
---@return Trial[]
function verdict.trials(task, cases, outcomes)
  local trials, spent = {}, { pieces = 0, painted = 0, failed = false }
  for i, outcome in ipairs(outcomes) do
    trials[i] = { case = cases[outcome.index], outcome = outcome, passed = false }
    if outcome.kind == "done" and task.draws then
      judge_drawing(task, trials[i], spent)
    elseif outcome.kind == "done" then
      judge_value(task, trials[i])
    end
  end
  return trials
end

--- The second count: a right value must also draw as the reference does.
---@param task Exercise
---@param trial Trial The example's, which has passed.
function verdict.confirm_diagram(task, trial)
  local case = trial.case
  local made = diagram.of_case(task, case)
  if task.draws or not compare.results(task, case.expected, trial.actual, case.rule) then
    return -- A drawing has been compared already, and another right answer has its own diagram.
  end
  if solids.among(case.expected) and (task.united or not task.faceted) then
    return -- So has a solid with other facets, or in other pieces.
  end
  local yours = diagram.of_outcome(task, case, trial.outcome)
  if yours == made.expected then
    return
  end
  local expected = native.shapes(made.expected)
  local rule = compare.rule(task, {}, expected)
  if
    not compare.figures(expected, native.shapes(yours), rule)
    and not diagram.like_reference(task, case, yours)
  then
    task.document:blame(
      "answer",
      "the diagram of a right answer, %s, is not like the reference. "
        .. "Draw what a result means, and not how it was built.",
      native.show(trial.actual, 6)
    )
  end
end

--- Runs an answer on every case.
---@param suite Suite
---@param session userdata
---@param source string
---@param limits? table In place of the exercise's.
---@return Trial[] trials
---@return integer passed
---@return boolean filtered
function verdict.attempt(suite, session, source, limits)
  local outcomes = suite:run(session, source, suite.cases, false, limits)
  local trials, passed = verdict.trials(suite.task, suite.cases, outcomes), 0
  for _, trial in ipairs(trials) do
    passed = passed + (trial.passed and 1 or 0)
  end
  if passed == #suite.cases then
    verdict.confirm_diagram(suite.task, trials[1])
  end
  return trials, passed, outcomes.filtered
end

return verdict
