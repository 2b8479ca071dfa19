-- Guesses about single values: the wrong kind of thing, and numbers, vectors, lines and planes that
-- are partly right. See relation.lua.

local compare = require("grader.compare")
local words = require("grader.words")

--- Guesses that the actual value is the expected one, changed.
---@param inquiry Inquiry
---@param cause string
---@param sentence string
---@param change fun(expected: any): any
local function guess_change(inquiry, cause, sentence, change)
  inquiry.guess(cause, sentence, function(pair)
    return not inquiry.task.draws and inquiry.same(pair, assert(change(pair.expected)))
  end)
end

---@param value any
---@param change fun(item: any): any
---@return any
local function each(value, change)
  if type(value) ~= "table" then
    return assert(change(value))
  end
  local changed = {}
  for key, item in pairs(value) do
    changed[key] = each(item, change)
  end
  return changed
end

---@param inquiry Inquiry
local function wrong_kind(inquiry)
  local function change_each(cause, sentence, change)
    guess_change(inquiry, cause, sentence, function(expected)
      return each(expected, change)
    end)
  end
  change_each(
    "a point for a vector",
    "the numbers are right, but you give a point where a vector is "
      .. "wanted. A point is a place; a vector is a move.",
    function(v)
      return v.kind == "vector" and ORIGIN + v
    end
  )
  change_each(
    "a vector for a point",
    "the numbers are right, but you give a vector where a point is "
      .. "wanted. A vector is a move; a point is a place.",
    function(p)
      return p.kind == "point" and p - ORIGIN
    end
  )
  guess_change(
    inquiry,
    "a list for one value",
    "the value is right, but it is inside a list. Return it without the braces.",
    function(expected)
      return { expected }
    end
  )
  guess_change(
    inquiry,
    "points for an outline",
    ("the corners are right, but they are only a list. Make %s of them."):format(
      words.kind(inquiry.pair.expected)
    ),
    function(path)
      return path.points
    end
  )
  guess_change(
    inquiry,
    "an outline for points",
    "the corners are right, but the task asks for the list of points itself.",
    function(points)
      return _G[inquiry.pair.actual.kind](points)
    end
  )
  guess_change(
    inquiry,
    "an open outline",
    "the corners are right, but the outline is not closed. A "
      .. "polygon joins its last corner to its first.",
    function(path)
      return polyline(path.points)
    end
  )
  inquiry.guess(
    "true and false exchanged",
    "you give true where it should be false, and false where it should be true.",
    function(pair)
      return inquiry.everywhere
        and type(pair.expected) == "boolean"
        and pair.actual == not pair.expected
    end
  )
  inquiry.guess(
    "text for a value",
    "your result is text, because it is in quotes. Take them away.",
    function(pair)
      return type(pair.expected) ~= "string"
        and type(pair.actual) == "string"
        and (pair.actual == tostring(pair.expected) or tonumber(pair.actual) == pair.expected)
    end
  )
  inquiry.guess(
    "wrong capitals",
    "the word is right, but its capitals or spaces are not.",
    function(pair)
      return pair.actual:lower():gsub("%s", "") == pair.expected:lower():gsub("%s", "")
    end
  )
end

--- "36 times too long", "0.5 times as long as it should be".
---@param factor number
---@param more string
---@return string
local function times(factor, more)
  local pattern = factor > 1 and "%s times too %s" or "%s times as %s as it should be"
  return pattern:format(words.number(factor, 1), more)
end

---@param inquiry Inquiry
local function numbers(inquiry)
  local expected, actual = inquiry.pair.expected, inquiry.pair.actual
  if type(expected) ~= "number" or type(actual) ~= "number" then
    return
  end
  local function guess(cause, sentence, change)
    guess_change(inquiry, cause, sentence, change)
  end
  inquiry.guess(
    "sign lost",
    "the size is right, but your result is never negative, and here it should be.",
    function(pair)
      return not inquiry.everywhere and pair.expected < 0 and inquiry.same(pair, -pair.expected)
    end
  )
  guess("wrong sign", "the size is right, but the sign is the opposite.", function(x)
    return -x
  end)
  guess(
    "radians for degrees",
    "your angle is in radians, and should be in degrees. math.acos and its "
      .. "kin give radians; acos gives degrees.",
    math.rad
  )
  guess(
    "degrees converted twice",
    "your angle is 57.3 times too large, as if it were turned from "
      .. "radians to degrees when it was in degrees already.",
    math.deg
  )
  if #inquiry.all > 2 then
    guess("squared", "your result is the square of the right one.", function(x)
      return x * x
    end)
    guess("square root", "your result is the square root of the right one.", math.sqrt)
    guess(
      "upside down",
      "your result is 1 divided by the right one: a fraction is upside down.",
      function(x)
        return 1 / x
      end
    )
    for _, whole in ipairs({ 90, 180, 360 }) do
      guess(
        "the other angle",
        ("your angle and the right one add up to %d°."):format(whole),
        function(x)
          return whole - x
        end
      )
    end
    for _, pair in ipairs(inquiry.all) do
      local factor = pair.actual / pair.expected
      if factor > 0 and factor < math.huge then
        guess("scaled", ("your result is %s."):format(times(factor, "large")), function(x)
          return x * factor
        end)
        break
      end
    end
    local gap = actual - expected
    guess(
      "off by a constant",
      ("your result is too %s by %s."):format(
        gap > 0 and "large" or "small",
        words.number(math.abs(gap))
      ),
      function(x)
        return x + gap
      end
    )
    guess(
      "rounded",
      "your result has been rounded down to a whole number. Divide with /, not //.",
      math.floor
    )
  end
end

---@param pair Pair
---@param u vector
---@param v vector
---@return boolean
local function along(pair, u, v)
  return u:unit():cross(v:unit()):length() <= 10 * pair.rule.relative
end

---@param inquiry Inquiry
local function vectors(inquiry)
  local expected, actual = inquiry.pair.expected, inquiry.pair.actual
  if compare.kind(expected) ~= "vector" or compare.kind(actual) ~= "vector" then
    return
  end
  guess_change(
    inquiry,
    "reversed",
    "your vector has the right length, but it is reversed: it points the opposite way.",
    function(v)
      return -v
    end
  )
  local factor = actual:length() / expected:length()
  local sentence = actual:dot(expected) > 0
      and ("right direction, but %s."):format(times(factor, "long"))
    or "your vector lies along the right line, but it points the opposite way."
  inquiry.guess("wrong length", sentence, function(pair)
    return along(pair, pair.expected, pair.actual)
  end)
end

---@param inquiry Inquiry
local function reversed(inquiry)
  inquiry.guess(
    "reversed",
    ("%s is in the right place, but it is reversed: it %s the opposite way."):format(
      inquiry.subject,
      compare.kind(inquiry.pair.expected) == "plane" and "faces" or "runs"
    ),
    function(pair)
      local loose = compare.rule(inquiry.task, pair.inputs, pair.expected)
      loose.directed = false
      return pair.rule.directed and compare.values(pair.expected, pair.actual, loose)
    end
  )
end

---@param inquiry Inquiry
local function endless(inquiry)
  local expected, actual = inquiry.pair.expected, inquiry.pair.actual
  local field = ({ line = "direction", ray = "direction", plane = "normal" })[expected.kind]
  if not field or actual.kind ~= expected.kind then
    return
  end
  local apart = words.number(distance(actual.origin, expected))
  inquiry.guess(
    "parallel but moved",
    ("%s is parallel to the right one, but moved %s away from it."):format(inquiry.subject, apart),
    function(pair)
      return pair.actual.kind == pair.expected.kind
        and pair.expected.kind ~= "ray"
        and along(pair, pair.expected[field], pair.actual[field])
    end
  )
  local angle = actual[field]:angle(expected[field])
  inquiry.guess(
    "turned",
    ("%s passes through a right point, but it is turned %s° from the right one."):format(
      inquiry.subject,
      words.number(math.min(angle, 180 - angle))
    ),
    function(pair)
      return pair.actual.kind == pair.expected.kind
        and distance(pair.actual.origin, pair.expected) <= pair.rule.far
        and not along(pair, pair.expected[field], pair.actual[field])
    end
  )
end

return { wrong_kind, numbers, vectors, reversed, endless }
