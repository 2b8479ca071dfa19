-- Says how a curve differs from the expected one. See contrast.lua.

local words = require("grader.words")

---@param sampled curve
---@param other curve
---@return number, point
local function furthest(sampled, other)
  local most, where = -1, nil
  for _, p in ipairs(sampled:divide_by_length(64)) do
    local gap = distance(p, other)
    if gap > most then
      most, where = gap, p
    end
  end
  return most, where
end

--- A sentence and a short cause, for two that do not match.
---@param expected curve
---@param actual curve
---@param rule Rule
---@return string, string
local function contrast_curves(expected, actual, rule)
  expected, actual = curve(expected), curve(actual)
  local stray, where = furthest(actual, expected)
  local missed, place = furthest(expected, actual)
  if math.max(stray, missed) <= rule.distance then
    local factor = actual:length() / expected:length()
    if factor > 1.02 then
      return "Your curve lies in the right place, but it goes over some of it twice.",
        "a doubled curve"
    end
    return "Your curve is very near the right one, but not the same.", "a different curve"
  end
  local function same_ends(a, b)
    return math.max(distance(a, expected.from), distance(b, expected.to)) <= rule.distance
  end
  local ends = ""
  if expected.closed ~= actual.closed then
    ends = expected.closed and " It should be closed." or " It should not be closed."
  elseif not expected.closed then
    local right = same_ends(actual.from, actual.to) or same_ends(actual.to, actual.from)
    ends = right and " Its ends are right." or " Its ends are not the right ones."
  end
  where = stray >= missed and where or place
  return ("Your curve is about %s from the right one, near (%.3g, %.3g, %.3g).%s"):format(
    words.number(math.max(stray, missed)),
    where.x,
    where.y,
    where.z,
    ends
  ),
    "a different curve"
end

return contrast_curves
