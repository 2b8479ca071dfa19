-- Says which kind of case an answer fails, or the only kind that it passes.

local compare = require("grader.compare")

local kinds = {}

local FLAT = "everything lies in the ground plane (z = 0)"

---@param value any
---@return boolean
local function is_flat(value)
  local kind = compare.kind(value)
  if kind == "list" or kind == "polyline" or kind == "polygon" or kind == "curve" then
    for _, item in pairs(kind == "list" and value or value.points) do
      if not is_flat(item) then
        return false
      end
    end
  elseif kind == "point" or kind == "vector" then
    return value.z == 0
  elseif kind == "line" or kind == "ray" or kind == "segment" then
    return value:at(0).z == 0 and value:at(1).z == 0
  elseif type(value) == "userdata" then
    return false
  end
  return true
end

--- The kinds of case that go all one way, each with its cases, the commonest first.
---@param suite Suite
---@param trials Trial[]
---@param passed boolean
---@return { when: string, trials: Trial[] }[]
local function one_sided(suite, trials, passed)
  local groups, by_name, sided = {}, {}, {}
  local function add(when, trial)
    if not by_name[when] then
      by_name[when] = { when = when, trials = {} }
      groups[#groups + 1] = by_name[when]
    end
    by_name[when].mixed = by_name[when].mixed or trial.passed ~= passed
    table.insert(by_name[when].trials, trial)
  end
  for _, trial in ipairs(trials) do
    for when in pairs(suite:kinds_of(trial.case)) do
      add(when, trial)
    end
    if passed and is_flat(trial.case.inputs) then
      add(FLAT, trial)
    end
  end
  for _, group in ipairs(groups) do
    sided[#sided + 1] = not group.mixed and group or nil
  end
  table.sort(sided, function(a, b)
    return #a.trials > #b.trials
  end)
  return sided
end

--- Up to two kinds that between them hold every failing case.
---@param groups { when: string, trials: Trial[] }[]
---@param failures integer
---@return string?
local function cover(groups, failures)
  local names, seen, count = {}, {}, 0
  for _, group in ipairs(groups) do
    local before = count
    for _, trial in ipairs(group.trials) do
      count, seen[trial] = count + (seen[trial] and 0 or 1), true
    end
    names[#names + 1] = count > before and group.when or nil
  end
  return count == failures and #names <= 2 and table.concat(names, ", or ") or nil
end

--- A sentence that is true of every case, and the same as a short cause; or nothing.
---@param suite Suite
---@param trials Trial[] Of every case.
---@return string?, string?
function kinds.sentence(suite, trials)
  local passes = 0
  for _, trial in ipairs(trials) do
    passes = passes + (trial.passed and 1 or 0)
  end
  if passes == 0 then
    return nil
  end
  local failing = cover(one_sided(suite, trials, false), #trials - passes)
  if failing then
    return ("It is right unless %s."):format(failing), "wrong when " .. failing
  end
  -- A kind that works is worth naming only if it accounts for most of a few successes.
  local working = one_sided(suite, trials, true)[1]
  if working and #working.trials > math.max(2, passes / 2) and passes < 0.75 * #trials then
    return ("It works when %s."):format(working.when), "right only when " .. working.when
  end
  return nil
end

return kinds
