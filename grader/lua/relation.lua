-- Finds a simple relation between what an answer gives and what it should give. Each guess comes
-- from one failing case, and is named only if it holds in all of them.

local compare = require("grader.compare")
local nesting = require("grader.nesting")
local words = require("grader.words")

---@class Pair
---@field expected any
---@field actual any
---@field inputs any[]
---@field rule Rule

---@class Inquiry
---@field task Exercise
---@field pair Pair The one that guesses come from.
---@field all Pair[] Every failing case.
---@field everywhere boolean Nearly every case fails.
---@field subject string Such as "Your point".
---@field same fun(pair: Pair, expected: any): boolean Whether its actual value is this one.
---@field guess fun(cause: string, sentence: string, holds: fun(pair: Pair): boolean?) Does not
--- return if the guess holds.

local relation = {}

local FAMILIES = {
  "grader.relation_curves",
  "grader.relation_values",
  "grader.relation_lists",
  "grader.relation_moves",
}

---@param task Exercise
---@param trial Trial
---@return Pair
local function pair_of(task, trial)
  local case = trial.case
  local rule = compare.rule(task, case.inputs, { case.expected, trial.actual })
  rule.ordered = rule.ordered or task.returns > 1
  return { expected = case.expected, actual = trial.actual, inputs = case.inputs, rule = rule }
end

---@param task Exercise
---@param expected any
---@return string
local function subject_of(task, expected)
  local kind = compare.kind(expected)
  return "Your " .. (task.draws and "drawing" or type(expected) == "userdata" and kind or "result")
end

--- A sentence about the case shown, and a short cause that holds no figures; or nothing.
---@param task Exercise
---@param shown Trial
---@param failures Trial[] Every case that ran to its end and is wrong.
---@param everywhere boolean Nearly every case fails.
---@return string?, string?
function relation.find(task, shown, failures, everywhere)
  local all = {}
  for i, trial in ipairs(failures) do
    all[i] = pair_of(task, trial)
  end
  local inquiry = { task = task, pair = pair_of(task, shown), all = all, everywhere = everywhere }
  inquiry.subject = subject_of(task, shown.case.expected)
  function inquiry.same(pair, expected)
    return (task.draws and compare.figures or compare.values)(expected, pair.actual, pair.rule)
  end
  local function holds_for(holds, pair)
    local ran, held = pcall(holds, pair) -- A guess may make no sense of another case's values.
    return ran and held
  end
  function inquiry.guess(cause, sentence, holds)
    if not holds_for(holds, inquiry.pair) then
      return
    end
    for _, pair in ipairs(all) do
      if not holds_for(holds, pair) then
        return
      end
    end
    error({ sentence = words.capital(sentence), cause = cause })
  end
  -- A frame drops a table's named fields, so any move would seem to explain their absence.
  local left_out = nesting.has_record(shown.case.expected) and "grader.relation_moves"
  for _, family in ipairs(FAMILIES) do
    for _, inquire in ipairs(family ~= left_out and require(family) or {}) do
      local _, found = pcall(inquire, inquiry)
      if type(found) == "table" and found.sentence then
        return found.sentence, found.cause
      end
    end
  end
  return nil
end

return relation
