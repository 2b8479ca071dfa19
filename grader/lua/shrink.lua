-- Finds a simple case that an answer gets wrong. A seeded case is made simpler by running its
-- generator again with rounder choices, so the result is one that the exercise could have produced.

local marking = require("grader.marking")
local native = require("grader.native")
local verdict = require("grader.verdict")

local shrink = {}

local MOST_ROUNDS, MOST_CANDIDATES = 24, 24

--- Zero is not the simplest: a case full of zeros shows little, and draws as a heap.
---@param value number
---@return number
local function awkwardness(value)
  local size = math.abs(value)
  local fraction = size % 1 == 0 and 0
    or size % 0.5 == 0 and 1000
    or size * 10 % 1 < 1e-9 and 2000
    or 4000
  return fraction + (size <= 4 and 0 or math.min(size, 900))
end

---@param case Case
---@return number
local function cost(case)
  local total = 0
  for _, choice in ipairs(case.choices) do
    total = total + 1 + awkwardness(choice.value)
  end
  return total
end

--- Simpler values for a choice, the boldest first.
---@param choice Choice
---@return number[]
local function simpler(choice)
  local value, found = choice.value, {}
  local function near(number)
    return math.floor(number + 0.5)
  end
  local small = near(value * 4 / math.max(4, math.abs(choice.low), math.abs(choice.high)))
  local tries =
    { small, math.ceil(choice.low), 1, near(value / 30) * 30, near(value / 2), near(value) }
  tries[#tries + 1], tries[#tries + 2] = near(value * 2) / 2, near(value * 10) / 10
  for _, try in ipairs(tries) do
    local round_angle = value % 30 ~= 0 and try % 30 == 0 and math.abs(try) > 4
    if
      try >= choice.low
      and try <= choice.high
      and (awkwardness(try) < awkwardness(value) or round_angle)
    then
      found[#found + 1] = try
    end
  end
  return found
end

--- Lists of forced choices: first all simplified at once, then one at a time.
---@param choices Choice[]
---@return number[][]
local function proposals(choices)
  local lists, options = {}, {}
  local function propose(pick)
    local forced = {}
    for i, choice in ipairs(choices) do
      forced[i] = pick(i) or choice.value
    end
    lists[#lists + 1] = forced
  end
  for i, choice in ipairs(choices) do
    options[i] = simpler(choice)
  end
  for _, wide in ipairs({ true, false }) do
    -- A wide whole-number choice is usually a branch, which is best left alone at first.
    propose(function(i)
      return (wide or choices[i].value % 1 ~= 0) and options[i][1]
    end)
  end
  propose(function(i)
    return choices[i].value % 1 ~= 0 and math.floor(choices[i].value + 0.5)
  end)
  for place = 1, #choices do
    for _, value in ipairs(options[place]) do
      propose(function(i)
        return i == place and value
      end)
    end
  end
  return lists
end

---@param suite Suite
---@param a Case
---@param b Case
---@return boolean
local function same_kinds(suite, a, b)
  return native.show(suite:kinds_of(a), 1) == native.show(suite:kinds_of(b), 1)
end

---@param suite Suite
---@param case Case
---@param tried table<string, boolean>
---@return Case[]
local function candidates(suite, case, tried)
  local found = {}
  for _, forced in ipairs(proposals(case.choices)) do
    local key = table.concat(forced, " ")
    if not tried[key] then
      tried[key] = true
      local made, other =
        pcall(marking.generate, suite.task, suite.marks, suite.seed, case.index, forced)
      if made and cost(other) < cost(case) and same_kinds(suite, case, other) then
        found[#found + 1] = other
      end
    end
    if #found == MOST_CANDIDATES then
      break
    end
  end
  return found
end

--- The simplest trial found that fails as this one does.
---@param suite Suite
---@param trial Trial Of a seeded case.
---@param session userdata The student's.
---@param source string
---@return Trial
function shrink.trial(suite, trial, session, source)
  local solver <close> = native.session(true)
  local tried = {}
  for _ = 1, MOST_ROUNDS do
    local proposed, solved = candidates(suite, trial.case, tried), {}
    if #proposed == 0 then
      break
    end
    suite:solve(solver, proposed)
    for _, case in ipairs(proposed) do
      solved[#solved + 1] = case.rule and case or nil
    end
    local outcomes = #solved > 0 and suite:run(session, source, solved, false, true) or {}
    for i, outcome in ipairs(outcomes) do
      if outcome.kind == "stopped" or outcome.kind == "refused" then
        return trial
      elseif
        outcome.kind == trial.outcome.kind
        and outcome.line == trial.outcome.line
        and cost(solved[i]) < cost(trial.case)
      then
        local other = verdict.trials(suite.task, solved, { outcome })[1]
        trial = not other.passed and other or trial
      end
    end
  end
  return trial
end

return shrink
