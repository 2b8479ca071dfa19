-- Guesses about curves that are partly right. See relation.lua.

local compare = require("grader.compare")
local curves = require("grader.curves")
local words = require("grader.words")

---@param inquiry Inquiry
local function parameters(inquiry)
  local pair = inquiry.pair
  if not (pair.rule.by_parameter and curves.both(pair.expected, pair.actual)) then
    return
  end
  local function same_shape(other)
    local loose = compare.rule(inquiry.task, other.inputs, other.expected)
    loose.by_parameter, loose.directed = false, false
    return compare.values(other.expected, other.actual, loose)
  end
  local from, to = pair.expected:domain()
  local start, finish = pair.actual:domain()
  inquiry.guess(
    "another domain",
    ("the shape is right, but t runs from %s to %s, and should run from %s to %s."):format(
      words.number(start),
      words.number(finish),
      words.number(from),
      words.number(to)
    ),
    function(other)
      return same_shape(other) and not curves.same_domain(other.expected, other.actual, other.rule)
    end
  )
  inquiry.guess("reversed", "the shape is right, but it runs the opposite way.", function(other)
    return inquiry.same(other, other.expected:reversed())
  end)
  inquiry.guess(
    "another parameter",
    "the shape is right, but at(t) gives other points along it. Here the parameter counts too.",
    same_shape
  )
end

---@param inquiry Inquiry
local function parts(inquiry)
  local expected = inquiry.pair.expected
  if compare.kind(expected) ~= "curve" and compare.kind(inquiry.pair.actual) ~= "curve" then
    return
  end
  local function uncovered(pair)
    local missing, extra = compare.pieces({ pair.expected }, { pair.actual }, pair.rule)
    return #missing > 0, #extra > 0
  end
  inquiry.guess(
    "points for a curve",
    "the control points are right, but they are only a list. Make the curve from them.",
    function(pair)
      return type(pair.actual) == "table" and inquiry.same(pair, pair.expected.points)
    end
  )
  inquiry.guess(
    "a polyline for a curve",
    "your points lie on the right curve, but you join them with straight sides. Return a curve.",
    function(pair)
      if pair.actual.kind ~= "polyline" and pair.actual.kind ~= "polygon" then
        return false
      end
      for _, corner in ipairs(pair.actual.points) do
        if distance(corner, pair.expected) > pair.rule.distance then
          return false
        end
      end
      return #pair.actual.points > 2
    end
  )
  inquiry.guess(
    "part of the curve",
    "your curve lies along the right one, but it is only part of it.",
    function(pair)
      local missing, extra = uncovered(pair)
      return missing and not extra
    end
  )
  inquiry.guess(
    "too much curve",
    "your curve covers the right one, but it goes on past where it should end.",
    function(pair)
      local missing, extra = uncovered(pair)
      return extra and not missing
    end
  )
end

return { parameters, parts }
