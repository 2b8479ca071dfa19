-- The goal seeker. It looks at the two ends, then along the range, for two inputs that miss on
-- opposite sides, and closes in between them. Failing that it closes in on the nearest miss, which
-- finds a target that is only touched.

local object = require("script.object")

local seeker = {}

local STRETCHES, MOST_STEPS, NARROWINGS, FINENESS = 32, 200, 60, 1e-9
local GOLDEN = (3 - math.sqrt(5)) / 2

---@class Search
---@field miss fun(x: number): number How far above the target an input comes out.
---@field best number The input that has come nearest.
---@field least number By how much that missed.
---@field result number What it gave.
---@field tolerance number
---@field leap? number Where the result passes the target without meeting it.

---@param search Search
---@return boolean
local function reached(search)
  return math.abs(search.least) <= search.tolerance
end

--- Straight-line guesses take turns with halving, which cannot stall.
---@param search Search
---@param a number
---@param miss_a number
---@param b number
---@param miss_b number
local function close_in(search, a, miss_a, b, miss_b)
  if (miss_a < 0) == (miss_b < 0) then
    return
  end
  for step = 1, MOST_STEPS do
    local x = a + (b - a) * (miss_a / (miss_a - miss_b))
    x = step % 2 == 1 and a < x and x < b and x or a / 2 + b / 2
    if reached(search) or x <= a or x >= b then
      break
    end
    local miss = search.miss(x)
    if (miss < 0) == (miss_a < 0) then
      a, miss_a = x, miss
    else
      b, miss_b = x, miss
    end
  end
  search.leap = search.leap or b
end

--- A golden-section search round the best input, which may uncover a crossing too.
---@param search Search
---@param a number
---@param b number
local function narrow(search, a, b)
  for _ = 1, NARROWINGS do
    local best, least = search.best, search.least
    local x = best + GOLDEN * (b - best > best - a and b - best or a - best)
    local miss = search.miss(x)
    if reached(search) then
      return
    elseif (miss < 0) ~= (least < 0) and x < best then
      return close_in(search, x, miss, best, least)
    elseif (miss < 0) ~= (least < 0) then
      return close_in(search, best, least, x, miss)
    end
    local worse = search.best == best and x or best
    a, b = worse < search.best and worse or a, worse > search.best and worse or b
  end
end

---@param measure fun(x: number): number
---@param target number
---@param low number
---@param high number
---@param tolerance? number
---@return number? input
---@return string? reason
---@return number? nearest
function seeker.goal_seek(measure, target, low, high, tolerance)
  if tolerance and tolerance < 0 then
    error("goal_seek: the tolerance should be 0 or more.", 0)
  end
  low, high = math.min(low, high) + 0.0, math.max(low, high) + 0.0
  local search = { best = low, least = math.huge, result = math.huge }
  search.tolerance = tolerance or FINENESS * (target == 0 and 1 or math.abs(target))
  function search.miss(x)
    local value = measure(x)
    if type(value) ~= "number" or value ~= value then
      local found = type(value) == "number" and "NaN (not a number)" or object.describe(value)
      local text = "goal_seek: measure should return a number, but for %g it gives %s."
      error(text:format(x, found), 0)
    end
    local miss = value + 0.0 - target
    if math.abs(miss) < math.abs(search.least) then
      search.best, search.least, search.result = x, miss, value
    end
    return miss
  end
  local a, miss_a, stretch = low, search.miss(low), high / STRETCHES - low / STRETCHES
  close_in(search, low, miss_a, high, search.miss(high))
  for i = 1, STRETCHES do
    if not reached(search) then
      local b = i == STRETCHES and high or low + i * stretch
      local miss_b = search.miss(b)
      close_in(search, a, miss_a, b, miss_b)
      a, miss_a = b, miss_b
    end
  end
  if not reached(search) then
    narrow(search, math.max(low, search.best - stretch), math.min(high, search.best + stretch))
  end
  if reached(search) then
    return search.best
  end
  local reason = ("cannot reach %g with an input from %g to %g: "):format(target, low, high)
    .. (search.leap and ("the result jumps past it at %g, and "):format(search.leap) or "")
    .. ("the nearest is %g, at %g."):format(search.result, search.best)
  return nil, reason, search.best
end

return seeker
