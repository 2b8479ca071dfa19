-- Recognises a known mistake by what it does: the student's results agree with the mistake's.
-- Besides the author's, there are some that any solution can be made to commit.

local compare = require("grader.compare")
local native = require("grader.native")
local solids = require("grader.solids")
local verdict = require("grader.verdict")

---@class Mistake
---@field name? string
---@field say string
---@field code string
---@field trials? Trial[]
---@field last? Trial Its trial on the last case alone.

local mistakes = {}

-- An answer may differ from a mistake in one case for every so many.
local CASES_A_DIFFERENCE = 8

-- Put before the solution, on its first line, this passes every angle through a change.
local ANGLES = ([[
do local function change(a) return %s end
  for _, name in ipairs({ "sin", "cos", "tan" }) do
    local f = _G[name] _G[name] = function(a) return f(change(a)) end end
  for _, name in ipairs({ "polar", "cylindrical", "rotation" }) do
    local f = _G[name] _G[name] = function(first, a, ...) return f(first, change(a), ...) end end
end ]]):gsub("\n", " ")

local ANGLE_MISTAKES = {
  {
    name = "degrees taken for radians",
    change = "math.deg(a)",
    repair = 'do local m = setmetatable({}, { __index = math }) for _, name in ipairs({ "sin", '
      .. '"cos", "tan" }) do m[name] = _G[name] end math = m end ',
    say = "An angle in degrees is being read as radians. math.sin and math.cos work in radians; "
      .. "Monge's own sin and cos work in degrees.",
  },
  {
    name = "radians taken for degrees",
    change = "math.rad(a)",
    repair = ANGLES:format("math.deg(a)"),
    say = "An angle in radians is being read as degrees. sin, cos, polar and rotation all take "
      .. "degrees, and a full turn is 360.",
  },
  {
    name = "turned the wrong way",
    change = "-a",
    repair = ANGLES:format("-a"),
    say = "Your angles turn the wrong way. A positive angle is anticlockwise, seen from above.",
  },
}

local SWAP = "%s\n;local unswapped = %s %s = function(%s) return unswapped(%s) end"

---@param source string
---@return boolean
local function uses_angles(source)
  for name in ("sin cos tan polar cylindrical rotation"):gmatch("%a+") do
    if source:find("%f[%w_.]" .. name .. "%s*%(") then
      return true
    end
  end
  return false
end

--- Each general mistake, with a script changed to commit it; or with `undo`, to be rid of it.
---@param suite Suite
---@param source string
---@param undo? boolean
---@return Mistake[]
local function general(suite, source, undo)
  local task, found = suite.task, {}
  if undo or uses_angles(source) then
    for i, mistake in ipairs(ANGLE_MISTAKES) do
      local code = (undo and mistake.repair or ANGLES:format(mistake.change)) .. source
      found[i] = { name = mistake.name, say = mistake.say, code = code }
    end
  end
  local example, names = suite.cases[1].inputs, task.inputs
  for i = 1, task.name and #names or 0 do
    for j = i + 1, #names do
      if compare.kind(example[i]) == compare.kind(example[j]) then
        local swapped = table.move(names, 1, #names, 1, {})
        swapped[i], swapped[j] = names[j], names[i]
        found[#found + 1] = {
          name = ("%s and %s exchanged"):format(names[i], names[j]),
          say = ("Your result would be right if %s and %s changed places."):format(
            names[i],
            names[j]
          ),
          code = SWAP:format(
            source,
            task.name,
            task.name,
            table.concat(names, ", "),
            table.concat(swapped, ", ")
          ),
        }
      end
    end
  end
  return found
end

--- Whether two answers did the same in one case. Errors agree whatever their words, unless the
--- student's is about a name.
---@param task Exercise
---@param known Trial
---@param trial Trial
---@return boolean
local function agree(task, known, trial)
  if known.passed or trial.passed then
    return known.passed == trial.passed
  elseif known.outcome.kind ~= "done" or trial.outcome.kind ~= "done" then
    local problem = trial.outcome.problem or ""
    return known.outcome.kind == trial.outcome.kind
      and not (problem:find("unknown name") or problem:find("did you mean"))
  end
  if solids.is_endless(known.actual) and solids.is_endless(trial.actual) then
    local right = solids.whole(known.case.expected)
    if right and not solids.is_endless(right) and not right:is_empty() then
      return solids.same_around(known.actual, trial.actual, right, known.case.rule)
    end
  end
  known.rule = known.rule or compare.rule(task, known.case.inputs, known.actual)
  if task.draws then
    return known.actual ~= nil
      and trial.actual ~= nil
      and compare.figures(known.actual, trial.actual, known.rule)
  end
  local both_nan = known.actual ~= known.actual and trial.actual ~= trial.actual
  return both_nan or compare.results(task, known.actual, trial.actual, known.rule)
end

--- The share of cases on which two answers agree, among those that either gets wrong. Where wrong
--- values are so few that they could agree by chance, it is all or nothing.
---@param task Exercise
---@param known Trial[]
---@param trials Trial[]
---@return number
local function likeness(task, known, trials)
  local telling, agreed, differed = 0, 0, 0
  if #known ~= #trials then
    return 0
  end
  for i, trial in ipairs(trials) do
    if not agree(task, known[i], trial) then
      differed = differed + 1
      if differed > #trials // CASES_A_DIFFERENCE then
        return 0
      end
    elseif not trial.passed then
      local kind = type(trial.actual)
      agreed = agreed + 1
      telling = telling + ((kind == "number" or kind == "userdata" or kind == "table") and 1 or 0)
    end
  end
  return agreed > 0 and (differed == 0 or telling >= 7 * differed) and agreed / (agreed + differed)
    or 0
end

--- An exercise with few cases has costly ones, and a mistake must agree on them all. So the last
--- alone can rule it out.
---@param suite Suite
---@param session userdata
---@param mistake Mistake
---@param trials Trial[]
---@return boolean
local function ruled_out(suite, session, mistake, trials)
  if mistake.trials or #trials ~= #suite.cases or #trials >= CASES_A_DIFFERENCE then
    return false
  end
  local last = { suite.cases[#trials] }
  mistake.last = mistake.last
    or verdict.trials(suite.task, last, suite:run(session, mistake.code, last, true))[1]
  return not agree(suite.task, mistake.last, trials[#trials])
end

---@param suite Suite
---@param list Mistake[]
---@param trials Trial[]
---@return Mistake?
local function likest(suite, list, trials)
  local session <close> = native.session(true)
  local best, most = nil, 0
  for _, mistake in ipairs(list) do
    local share = 0
    if not ruled_out(suite, session, mistake, trials) then
      mistake.trials = mistake.trials
        or verdict.trials(
          suite.task,
          suite.cases,
          suite:run(session, mistake.code, suite.cases, true)
        )
      share = likeness(suite.task, mistake.trials, trials)
    end
    if share == 1 then
      return mistake
    elseif share > most then
      best, most = mistake, share
    end
  end
  return best
end

--- The author's mistake that an answer makes, if any.
---@param suite Suite
---@param trials Trial[]
---@return Mistake?
function mistakes.known(suite, trials)
  return likest(suite, suite.marks.mistakes, trials)
end

--- A pack has no solution to make mistakes with, so each is undone in the answer, to see if it then
--- passes.
---@param suite Suite
---@param session userdata
---@param source string
---@param only? string The name of the one to try.
---@return Mistake?
local function undone(suite, session, source, only)
  for _, mistake in ipairs(general(suite, source, true)) do
    local tried, passed = not only or mistake.name == only, 0
    local outcomes = tried and suite:run(session, mistake.code, suite.cases, true, true) or {}
    for _, trial in ipairs(verdict.trials(suite.task, suite.cases, outcomes)) do
      passed = passed + (trial.passed and 1 or 0)
    end
    if passed == #suite.cases then
      return mistake
    end
  end
  return nil
end

--- A result that never changes, such as an empty list, is too easily had in some other way.
---@param task Exercise
---@param trials Trial[]
---@return boolean
local function never_changes(task, trials)
  for _, trial in ipairs(trials) do
    if trial.passed or not agree(task, trials[1], trial) then
      return false
    end
  end
  return #trials > 1
end

--- A mistake among those that need no author.
---@param suite Suite
---@param trials Trial[]
---@param session userdata The student's.
---@param source string
---@return Mistake?
function mistakes.general(suite, trials, session, source)
  if never_changes(suite.task, trials) then
    return nil
  elseif not suite.solution then
    return undone(suite, session, source)
  end
  suite.general_mistakes = suite.general_mistakes or general(suite, suite.solution)
  local found = likest(suite, suite.general_mistakes, trials)
  -- An answer that ignores two inputs may agree with a solution that has them exchanged.
  if found and found.name:find("exchanged$") then
    return undone(suite, session, source, found.name)
  end
  return found
end

return mistakes
