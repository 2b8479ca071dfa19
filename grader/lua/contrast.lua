-- Says plainly how one result differs from the expected one, when nothing simpler explains it.

local compare = require("grader.compare")
local contrast_flats = require("grader.contrast_flats")
local contrast_curves = require("grader.contrast_curves")
local contrast_solids = require("grader.contrast_solids")
local curves = require("grader.curves")
local nesting = require("grader.nesting")
local solids = require("grader.solids")
local words = require("grader.words")

local contrast = {}

local MOST_PARTNERS = 20

---@param trial Trial
---@return string, string
local function of_drawing(trial)
  local case = trial.case
  if trial.crowded or not trial.actual then
    return "You draw far more than the task asks for. Check how often your loops run.",
      "too much drawn"
  elseif #trial.actual == 0 then
    local returned = trial.outcome.values[1] ~= nil
    return "Nothing was drawn. "
      .. (
        returned and "This task wants a drawing: use draw(...) in place of return."
        or "A shape shows only when it is given to draw(...)."
      ),
      "nothing drawn"
  end
  local material, cause =
    contrast_solids(solids.split(case.expected), solids.split(trial.actual), case.rule)
  if material and cause ~= "divided differently" and solids.among(trial.actual) then
    return material, cause
  end
  local missing, extra = compare.pieces(case.expected, trial.actual, case.rule)
  local sentence = "Your drawing is not the expected one."
  if missing and #missing > 0 and #extra > 0 then
    sentence = ("Your drawing lacks %s, and has %s that should not be there."):format(
      words.count(#missing, "expected piece"),
      words.count(#extra, "piece")
    )
  end
  return sentence .. (trial.outside and " Some of it lies outside the picture." or ""),
    "a different drawing"
end

---@param trial Trial
---@param silent boolean The answer never returns anything.
---@return string, string
local function of_kinds(trial, silent)
  local expected, actual, values = trial.case.expected, trial.actual, trial.outcome.values
  local wanted, kind = words.kind(expected), compare.kind(expected)
  if type(expected) == "boolean" then
    wanted = "true or false"
  elseif solids.is(expected) and expected:is_empty() then
    wanted = "an empty solid"
  end
  if values.n == 0 then
    local instead = trial.outcome.printed ~= "" and " print only shows a value."
      or trial.outcome.drawing ~= "" and " draw only shows a shape."
      or ""
    local place = silent and "It needs a line that starts with 'return'"
      or "It reaches its end with no 'return'"
    return ("Your function returns nothing%s. %s, to hand back %s.%s"):format(
      silent and "" or " here",
      place,
      wanted,
      instead
    ),
      "no return"
  elseif type(actual) == "function" then
    return "You return a function itself, not its result. Call it, with brackets: v:length().",
      "a function not called"
  elseif (kind == "point" or kind == "vector") and type(actual) == "number" and values.n > 1 then
    return ("You return separate numbers. Make one value of them with %s(x, y, z)."):format(kind),
      "numbers for a " .. kind
  elseif kind == "list" and values.n > 1 then
    return "You return separate values. Put them in one list, with braces: { a, b }.",
      "values for a list"
  end
  return ("You return %s, but here the answer is %s."):format(words.kind(actual), wanted),
    ("%s for %s"):format(words.kind(actual), wanted)
end

--- Where order is free, a wrong inner list stands for the missing one that it shares most with.
---@param expected any[]
---@param missing integer[]
---@param item any
---@param rule Rule
---@return any
local function partner(expected, missing, item, rule)
  local best, fewest = expected[missing[1]], math.huge
  for i = 1, #missing > 1 and nesting.is_list(item) and math.min(#missing, MOST_PARTNERS) or 0 do
    local right = expected[missing[i]]
    local lost, added = compare.leftovers(nesting.flatten(right), nesting.flatten(item), rule)
    if #lost + #added < fewest then
      best, fewest = right, #lost + #added
    end
  end
  return best
end

--- The first place where two lists differ, as a name and the two values there.
---@param expected table
---@param actual table
---@param rule Rule
---@return string?, any, any
local function first_difference(expected, actual, rule)
  if #expected > 0 and not rule.ordered and #expected == #actual then
    local missing, extra = compare.leftovers(expected, actual, rule)
    if #missing > 0 then
      local item = actual[extra[1]]
      return "item " .. extra[1], partner(expected, missing, item, rule), item
    end
  end
  for key, item in pairs(expected) do
    if not compare.values(item, actual[key], rule) then
      return (type(key) == "number" and "item " or "the field ") .. tostring(key), item, actual[key]
    end
  end
  return nil
end

--- The same, as far down as the lists within them are of one length.
---@param expected table
---@param actual table
---@param rule Rule
---@return string?, any, any
function contrast.deepest_difference(expected, actual, rule)
  local place, right, given = first_difference(expected, actual, rule)
  if type(right) == "table" and type(given) == "table" and #right == #given then
    local inner, right_item, given_item = contrast.deepest_difference(right, given, rule)
    if inner then
      return inner .. " of " .. place, right_item, given_item
    end
  end
  return place, right, given
end

--- An empty list, or one of the wrong depth; nothing for other values.
---@param expected any
---@param actual any
---@param several? boolean
---@return string?, string?
local function of_forms(expected, actual, several)
  if several or type(expected) ~= "table" or type(actual) ~= "table" then
    return nil
  elseif next(actual) == nil and #expected > 0 then
    local text = "Your list is empty, and should have %s. Check that your script reaches the lines "
      .. "that add to it."
    return text:format(words.count(#expected, "item")), "an empty list"
  end
  local advice = nesting.advice(expected, actual)
  if not advice then
    return nil
  end
  local text = "Your result is %s, and should be %s.%s"
  return text:format(nesting.form(actual), nesting.form(expected), advice), "lists nested wrongly"
end

---@param expected any
---@param actual any
---@param rule Rule
---@param several? boolean The lists hold the values of one `return`.
---@return string, string
local function of_like(expected, actual, rule, several)
  local kind = compare.kind(expected)
  local material, cause = contrast_solids(expected, actual, rule)
  local form, form_cause = of_forms(expected, actual, several)
  if material and not several and form_cause ~= "an empty list" then
    return material, cause
  elseif form then
    return form, form_cause
  elseif curves.both(expected, actual) then
    return contrast_curves(expected, actual, rule)
  elseif kind == "number" and (actual ~= actual or math.abs(actual) == math.huge) then
    return "Your result is "
      .. (actual == actual and "infinite" or "NaN (not a number)")
      .. ". That "
      .. "comes from dividing by zero, or from the square root of a negative number.",
      "not a number"
  elseif kind == "number" then
    local gap = actual + 0.0 - expected
    return ("Your result is too %s by %s."):format(
      gap > 0 and "large" or "small",
      words.number(math.abs(gap))
    ),
      "a different number"
  elseif kind == "point" then
    return ("Your point is %s away from the right one."):format(
      words.number(distance(expected, actual))
    ),
      "a different point"
  elseif kind == "vector" and actual:length() == 0 then
    return "Your vector has length 0, so it points nowhere.", "a zero vector"
  elseif kind == "vector" and expected:length() == 0 then
    local text = "Your vector has length %s, but here the right one has length 0."
    return text:format(words.number(actual:length())), "a different vector"
  elseif kind == "vector" then
    local factor = actual:length() / expected:length()
    local length = math.abs(factor - 1) <= rule.relative and "has the right length"
      or ("is %s times as long as it should be"):format(words.number(factor, 1))
    local angle = actual:angle(expected)
    local off = angle > 1e-6
      and ("points %s° away from the right direction"):format(words.number(angle))
    return ("Your vector %s, and %s."):format(length, off or "points the right way"),
      "a different vector"
  elseif kind == "list" and #expected ~= #actual and (#expected > 0 or not next(expected)) then
    return ("Your list has %d item%s, and should have %d."):format(
      #actual,
      #actual == 1 and "" or "s",
      #expected
    ),
      "a list of another length"
  elseif kind == "list" then
    local place, right, given = first_difference(expected, actual, rule)
    if not place then
      return "Your list has items at places where it should have none.", "a different list"
    end
    place = several and place:gsub("item", "returned value") or place
    local inner = compare.kind(right) == compare.kind(given) and of_like(right, given, rule)
      or ("It is %s, and should be %s."):format(words.kind(given), words.kind(right))
    local deeper, rest = inner:match("^In your result, (.-) is wrong(%..*)")
    if deeper then
      return ("In your result, %s of %s is wrong%s"):format(deeper, place, rest), "a different list"
    end
    inner = inner:gsub("^Your result", "It"):gsub("^Your", "That")
    return ("In your result, %s is wrong. %s"):format(place, inner), "a different list"
  elseif kind == "frame" then
    local wrong = {}
    for _, field in ipairs({ "origin", "x_axis", "y_axis", "z_axis" }) do
      wrong[#wrong + 1] = not compare.values(expected[field], actual[field], rule) and field or nil
    end
    if #wrong > 0 then
      return ("Your frame has the wrong %s."):format(
        table.concat(wrong, ", "):gsub(", ([%w_]+)$", " and %1")
      ),
        "a different frame"
    end
  elseif kind == "boolean" or kind == "string" then
    local right, given = words.both(expected, actual)
    return ("You return %s, but here the answer is %s."):format(given, right), "a different answer"
  end
  local how = contrast_flats.of(kind, expected, actual, rule)
  return ("Your %s %s."):format(kind, how or "is not the expected one"), "a different " .. kind
end

--- A sentence and a short cause.
---@param task Exercise
---@param trial Trial
---@param silent boolean
---@return string, string
function contrast.sentence(task, trial, silent)
  local expected, values = trial.case.expected, trial.outcome.values
  local right = task.united and task.returns == 1 and solids.whole(expected)
  local given = right and solids.whole(trial.actual)
  if task.draws then
    return of_drawing(trial)
  elseif task.returns > 1 and values.n < task.returns and expected[values.n + 1] ~= nil then
    return ("The task asks for %s, separated by commas, and you return %d."):format(
      words.count(task.returns, "value"),
      values.n
    ),
      "too few values"
  elseif given and not task.accept then
    return of_like(right, given, trial.case.rule)
  elseif
    compare.kind(expected) ~= compare.kind(trial.actual) and not curves.both(expected, trial.actual)
  then
    return of_kinds(trial, silent)
  elseif task.accept then
    return "Your result does not do all that the task asks.", "not accepted"
  end
  return of_like(expected, trial.actual, trial.case.rule, task.returns > 1)
end

return contrast
