-- Says what material a solid lacks and what it has too much of. See contrast.lua.

local native = require("grader.native")
local solids = require("grader.solids")
local words = require("grader.words")

local WAYS = {
  { "down", -Z },
  { "up", Z },
  { "east", X },
  { "west", -X },
  { "north", Y },
  { "south", -Y },
}

--- Which ways an endless solid is open, and what would close it.
---@param solid solid
---@return string
local function of_endless(solid)
  local open = {}
  for _, way in ipairs(WAYS) do
    open[#open + 1] = native.endless(solid, way[2]) and way[1] or nil
  end
  local ways = table.concat(open, ", "):gsub(", (%a+)$", " or %1")
  return ("Your solid is endless: %s. A half-space is missing or faces the wrong way. "):format(
    #open > 0 and "nothing stops it going " .. ways or "it is open on one side"
  ) .. "Intersect with enough of them to close it, or with a block."
end

local EMPTIED = {
  difference = "subtract(a, b) takes b away from a, and leaves nothing if b covers all of a. "
    .. "Check their order and their sizes, and that a is not empty already.",
  intersection = "intersect keeps only the space that all of its solids share, and yours share "
    .. "none. Draw each one to see where it is.",
}

--- Why a solid may be empty, going by the last step in its making.
---@param solid solid
---@return string
local function why_empty(solid)
  return EMPTIED[tostring(solid):match("^solid%((%a+)")]
    or "A subtraction may have taken all of it, the solids that you intersect may not overlap, or "
      .. "it may be made from an empty list."
end

--- How much material is missing, or else surplus, and where; nothing if none is.
---@param expected solid
---@param actual solid
---@param rule Rule
---@param surplus boolean
---@return string?
---@return boolean known False if it could not be worked out.
local function excess(expected, actual, rule, surplus)
  local count, volume, low, high =
    native.excess(expected, actual, rule.distance, rule.faceted, surplus)
  if not count or count == 0 then
    return nil, count == 0
  end
  local where = ("between %s and %s"):format(words.triple(low), words.triple(high))
  if count > 1 then
    where = ("in %s, the largest %s"):format(words.count(count, "place"), where)
  end
  return ("a volume of %s, %s."):format(words.number(volume), where), true
end

---@param expected solid
---@param actual solid
---@param rule Rule
---@return string?, string?
local function of_wholes(expected, actual, rule)
  if solids.is_endless(actual) and not solids.is_endless(expected) then
    return of_endless(actual), "an endless solid"
  elseif actual:is_empty() then
    return "Your solid is empty: it fills no space. " .. why_empty(actual), "an empty solid"
  elseif expected:is_empty() then
    local text = "Here the right solid is empty, but yours has %s"
    return text:format(excess(actual, expected, rule) or "some volume."), "surplus material"
  elseif rule.faceted and native.alike(expected, actual, rule.distance, false) then
    return "Your solid has the right form, but its flat sides are not the ones that the task "
      .. "asks for. Check the number of sides.",
      "other facets"
  elseif not rule.faceted and native.alike(expected, actual, rule.distance, false, true) then
    return "Your solid is close, but a curve in it may have too few straight pieces. Use at least "
      .. "16 to a full circle, evenly spaced. If you have that many points or `sides`, check each "
      .. "size.",
      "too few facets"
  end
  local missing, known = excess(expected, actual, rule, false)
  local surplus, also_known = excess(expected, actual, rule, true)
  if missing and surplus then
    return ("Material is missing: %s There is also surplus material: %s"):format(missing, surplus),
      "missing and surplus material"
  elseif missing then
    return "Material is missing: " .. missing, "missing material"
  elseif not surplus and known and also_known then
    return "Your solid is very nearly right, but somewhere its surface strays from the expected "
      .. "one. Check each size. If you made a curve from straight pieces, use more of them.",
      "a slight difference"
  end
  return surplus and "There is surplus material: " .. surplus, "surplus material"
end

--- An empty solid in a list, where none of the expected ones is.
---@param expected any
---@param actual any
---@return string?
local function of_empty_item(expected, actual)
  local function first_empty(list)
    for i, item in ipairs(type(list) == "table" and list or {}) do
      if solids.is(item) and not solids.is_endless(item) and item:is_empty() then
        return i
      end
    end
    return nil
  end
  local place = not first_empty(expected) and first_empty(actual)
  local text = "Solid %d of your %d is empty: it fills no space. %s"
  return place and #actual > 1 and text:format(place, #actual, why_empty(actual[place])) or nil
end

--- A sentence and a short cause, for two solids or lists of solids; nothing for other values.
---@param expected any
---@param actual any
---@param rule Rule
---@return string?, string?
local function contrast_solids(expected, actual, rule)
  local right = solids.among(expected) and solids.whole(expected, rule.united)
  local given = right and solids.whole(actual, rule.united)
  if not given then
    return nil
  elseif not native.alike(right, given, rule.distance, rule.faceted) then
    local sentence, cause = of_wholes(right, given, rule)
    if cause == "an empty solid" or cause == "missing material" then
      local empty = of_empty_item(expected, actual)
      if empty then
        return empty, "an empty solid"
      end
    end
    return sentence, cause
  elseif type(expected) == "table" and type(actual) == "table" and #expected ~= #actual then
    local text = "Together your solids fill the right space, but as %s. The task asks for %d."
    return text:format(words.count(#actual, "piece"), #expected), "divided differently"
  end
  return nil
end

return contrast_solids
