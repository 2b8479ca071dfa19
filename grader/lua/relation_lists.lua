-- Guesses about lists and drawings: items grouped wrongly, out of order, missing, extra or doubled.
-- See relation.lua.

local compare = require("grader.compare")
local nesting = require("grader.nesting")
local words = require("grader.words")

--- "One side is missing", "Three points are extra".
---@param count integer
---@param noun string
---@param state string
---@return string
local function are(count, noun, state)
  return ("%s %s %s"):format(words.count(count, noun), count == 1 and "is" or "are", state)
end

---@param pair Pair
---@return integer[] missing
---@return integer[] extra
local function leftovers(pair)
  if not pair.missing then
    assert(type(pair.expected) == "table" and type(pair.actual) == "table")
    pair.missing, pair.extra = compare.leftovers(pair.expected, pair.actual, pair.rule)
  end
  return pair.missing, pair.extra
end

---@param places integer[]
---@param count integer
---@return string
local function where(places, count)
  return #places > 1 and ""
    or places[1] == count and ": the last"
    or places[1] == 1 and ": the first"
    or ""
end

---@param rows any[][]
---@return any[][]
local function columns_of(rows)
  local columns = {}
  for i, row in ipairs(rows) do
    assert(nesting.is_list(row) and #row == #rows[1])
    for j, item in ipairs(row) do
      columns[j] = columns[j] or {}
      columns[j][i] = item
    end
  end
  return columns
end

---@param inquiry Inquiry
local function groups(inquiry)
  local expected, actual = inquiry.pair.expected, inquiry.pair.actual
  local both = nesting.is_list(expected) and nesting.is_list(actual)
  if not both or inquiry.task.draws or inquiry.task.returns > 1 then
    return
  end
  local items, depth = nesting.flatten(expected)
  local noun, advice = words.noun(items), nesting.advice(expected, actual)
  local function same_items(pair)
    local right, given = nesting.flatten(pair.expected), nesting.flatten(pair.actual)
    return nesting.is_list(pair.actual) and compare.values(right, given, pair.rule)
  end
  if advice then
    inquiry.guess(
      "lists nested wrongly",
      ("you have the right %ss, but as %s. The task asks for %s.%s"):format(
        noun,
        nesting.form(actual),
        nesting.form(expected),
        advice
      ),
      same_items
    )
  elseif depth and depth > 1 then
    inquiry.guess(
      "rows and columns exchanged",
      ("you have the right %ss, but rows and columns have changed places. "):format(noun)
        .. "Check which loop is the outer one.",
      function(pair)
        return inquiry.same(pair, columns_of(pair.expected))
      end
    )
    inquiry.guess(
      "wrong order in the inner lists",
      ("each inner list has the right %ss, but not all are in the right order."):format(noun),
      function(pair)
        local loose = compare.rule(inquiry.task, pair.inputs, pair.expected)
        loose.ordered, loose.counted = false, true
        return #pair.expected == #pair.actual
          and compare.in_step(pair.expected, pair.actual, loose, 1, 1)
      end
    )
    inquiry.guess(
      "grouped wrongly",
      ("you have the right %ss, but they are shared out wrongly among the lists."):format(noun),
      function(pair)
        return same_items(pair) and #leftovers(pair) > 0
      end
    )
  end
end

---@param inquiry Inquiry
local function lists(inquiry)
  local shown = inquiry.pair
  if inquiry.task.draws or inquiry.task.returns == 1 and not nesting.is_list(shown.expected) then
    return
  end
  local missing, extra = leftovers(shown)
  local noun = inquiry.task.returns > 1 and "value" or words.noun(shown.expected)
  inquiry.guess(
    "starts at index 0",
    "your list starts at index 0. In Lua the first item is list[1].",
    function(pair)
      return pair.actual[0] ~= nil
    end
  )
  local function all_there(pair)
    local lost, added = leftovers(pair)
    return #lost == 0 and #added == 0 and #pair.expected > 1
  end
  inquiry.guess(
    "reverse order",
    ("you have the right %ss, but in reverse order."):format(noun),
    function(pair)
      return all_there(pair)
        and compare.in_step(pair.expected, pair.actual, pair.rule, #pair.actual, -1)
    end
  )
  inquiry.guess(
    "wrong order",
    ("you have the right %ss, but in the wrong order."):format(noun),
    all_there
  )
  inquiry.guess(
    "missing items",
    ("%s%s. The rest are right."):format(
      are(#missing, noun, "missing"),
      where(missing, #shown.expected)
    ),
    function(pair)
      local lost, added = leftovers(pair)
      return #lost > 0 and #added == 0 and (pair ~= shown or #pair.actual > 0)
    end
  )
  inquiry.guess(
    "doubled items",
    ("%s: your list has the same one more than once. The rest are right."):format(
      are(#extra, noun, "doubled")
    ),
    function(pair)
      local lost, added = leftovers(pair)
      for _, place in ipairs(added) do
        if #compare.leftovers({ pair.actual[place] }, pair.expected, pair.rule) > 0 then
          return false
        end
      end
      return #lost == 0 and #added > 0
    end
  )
  inquiry.guess(
    "extra items",
    ("%s%s. The rest are right."):format(are(#extra, noun, "extra"), where(extra, #shown.actual)),
    function(pair)
      local lost, added = leftovers(pair)
      return #lost == 0 and #added > 0
    end
  )
end

---@param inquiry Inquiry
---@param pair Pair
---@return userdata[] missing
---@return userdata[] extra
local function pieces(inquiry, pair)
  if not pair.missing_pieces then
    local draws = inquiry.task.draws
    local expected = draws and pair.expected or assert(compare.linework(pair.expected))
    local actual = draws and pair.actual or assert(compare.linework(pair.actual))
    pair.missing_pieces, pair.extra_pieces = compare.pieces(expected, actual, pair.rule)
  end
  return pair.missing_pieces, pair.extra_pieces
end

--- A piece of a closed outline is a side; an arrow travels as a frame.
---@param inquiry Inquiry
---@param found userdata[]
---@return string
local function piece_noun(inquiry, found)
  local noun, expected = words.noun(found), inquiry.pair.expected
  if noun ~= "segment" then
    return noun == "frame" and "arrow" or noun == "item" and "piece" or noun
  end
  local ends = vector(0, 0)
  for _, shape in ipairs(type(expected) == "table" and expected or { expected }) do
    if shape.kind == "segment" then
      ends = ends + (shape.to - shape.from)
    elseif shape.kind ~= "polygon" then
      return "line"
    end
  end
  return ends:length() <= inquiry.pair.rule.distance and "side" or "line"
end

---@param inquiry Inquiry
local function linework(inquiry)
  if inquiry.task.counted then
    return
  end
  local missing, extra = pieces(inquiry, inquiry.pair)
  local whole = inquiry.task.draws and "drawing" or "outline"
  inquiry.guess(
    "missing linework",
    ("%s. The rest of the %s is right."):format(
      are(#missing, piece_noun(inquiry, missing), "missing"),
      whole
    ),
    function(pair)
      local lost, added = pieces(inquiry, pair)
      return #lost > 0 and #added == 0
    end
  )
  local noun = piece_noun(inquiry, extra):gsub("side", "line")
  inquiry.guess(
    "extra linework",
    ("%s. The rest of the %s is right."):format(
      are(#extra, noun, noun == "line" and "extra or too long" or "extra"),
      whole
    ),
    function(pair)
      local lost, added = pieces(inquiry, pair)
      return #lost == 0 and #added > 0
    end
  )
end

return { lists, groups, linework }
