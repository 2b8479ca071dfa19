-- Guesses that a result is the right one moved, turned, mirrored or scaled. See relation.lua.

local compare = require("grader.compare")
local words = require("grader.words")

local AXES = { { "z", Z }, { "x", X }, { "y", Y } }
local MOST_ANGLES = 12

--- The points that mark where a value is: its ends, corners and centres.
---@param value any
---@param found? point[]
---@return point[]
local function landmarks(value, found)
  local kind = compare.kind(value)
  found = found or {}
  if kind == "list" or kind == "polyline" or kind == "polygon" then
    for _, item in ipairs(kind == "list" and value or value.points) do
      landmarks(item, found)
    end
  elseif kind == "curve" then
    landmarks(value:divide_by_length(8), found)
  elseif kind == "surface" then
    landmarks({ value:bounds() }, found)
  elseif kind == "solid" then
    for _, face in ipairs(value:faces()) do
      landmarks(face.outline, found)
    end
  elseif kind == "segment" then
    landmarks({ value.from, value.to }, found)
  elseif kind == "circle" or kind == "sphere" then
    found[#found + 1] = value.centre
  elseif kind == "frame" then
    landmarks({ value.origin, value.origin + value.x_axis }, found)
  else
    found[#found + 1] = kind == "point" and value
      or kind == "vector" and ORIGIN + value
      or value.origin
  end
  return found
end

--- The middle and diagonal of the box around a value, which do not depend on how it is split.
---@param value any
---@return point, number
local function extent(value)
  local low, high = { math.huge, math.huge, math.huge }, { -math.huge, -math.huge, -math.huge }
  for _, p in ipairs(landmarks(value)) do
    for i, coordinate in ipairs({ p.x, p.y, p.z }) do
      low[i], high[i] = math.min(low[i], coordinate), math.max(high[i], coordinate)
    end
  end
  local diagonal = segment(point(table.unpack(low)), point(table.unpack(high)))
  return diagonal:at(0.5), diagonal:length()
end

---@param value any
---@return point
local function centroid(value)
  if compare.kind(value) == "solid" then
    return value:centroid()
  end
  local marks, sum = landmarks(value), vector(0, 0)
  for _, p in ipairs(marks) do
    sum = sum + (p - ORIGIN)
  end
  return ORIGIN + sum / #marks
end

---@param inquiry Inquiry
---@param cause string
---@param sentence string Follows the subject.
---@param move fun(pair: Pair): frame
local function guess_move(inquiry, cause, sentence, move)
  inquiry.guess(cause, inquiry.subject .. " " .. sentence, function(pair)
    return inquiry.same(pair, move(pair) * pair.expected)
  end)
end

---@param inquiry Inquiry
---@param cause string
---@param sentence string
---@param move frame
local function guess_fixed(inquiry, cause, sentence, move)
  guess_move(inquiry, cause, sentence, function()
    return move
  end)
end

--- Whether a move found afresh in each case says anything: a lone point can be moved anywhere.
---@param inquiry Inquiry
---@return boolean
local function has_form(inquiry)
  return select(2, extent(inquiry.pair.expected)) > inquiry.pair.rule.distance
end

---@param inquiry Inquiry
local function mirrors(inquiry)
  for _, axis in ipairs(AXES) do
    guess_fixed(
      inquiry,
      "mirrored",
      ("is mirrored: %s has the opposite sign."):format(axis[1]),
      reflection(plane(ORIGIN, axis[2]))
    )
  end
  for i, axis in ipairs(AXES) do
    local other = AXES[i % 3 + 1]
    local names = axis[1] < other[1] and { axis[1], other[1] } or { other[1], axis[1] }
    guess_fixed(
      inquiry,
      "axes swapped",
      ("has its %s and %s swapped."):format(table.unpack(names)),
      reflection(plane(ORIGIN, axis[2] - other[2]))
    )
  end
  for i, name in ipairs(inquiry.task.inputs) do
    if compare.kind(inquiry.pair.inputs[i]) == "plane" then
      guess_move(
        inquiry,
        "mirrored",
        ("is mirrored: it is on the wrong side of %s."):format(name),
        function(pair)
          return reflection(pair.inputs[i])
        end
      )
    end
  end
end

---@param pair Pair
---@return vector
local function offset(pair)
  return extent(pair.actual) - extent(pair.expected)
end

--- Where an input is, or the move that it is.
---@param input any
---@return vector?
local function position_of(input)
  local kind = compare.kind(input)
  local placed = kind == "point"
    or kind == "vector"
    or kind == "frame"
    or kind == "line"
    or kind == "plane"
  return placed and landmarks(input)[1] - ORIGIN or nil
end

---@param inquiry Inquiry
local function slides(inquiry)
  local slide = offset(inquiry.pair)
  local sentence = ("is moved by %s from where it should be"):format(words.triple(slide))
  local function guess_slide(cause, ending, slide_of)
    inquiry.guess(cause, inquiry.subject .. " " .. sentence .. ending, function(pair)
      local moved = compare.kind(pair.expected) == "vector" and pair.expected + slide_of(pair)
      return inquiry.same(pair, moved or translation(slide_of(pair)) * pair.expected)
    end)
  end
  if #inquiry.all > 1 or has_form(inquiry) then
    guess_slide("moved", ".", function()
      return slide
    end)
  end
  for i, name in ipairs(#inquiry.all > 1 and inquiry.task.inputs or {}) do
    local input = inquiry.pair.inputs[i]
    local what = compare.kind(input) == "vector" and name or "the position of " .. name
    for _, sign in ipairs(position_of(input) and { 1, -1 } or {}) do
      guess_slide(
        "moved",
        (": by exactly %s%s."):format(sign < 0 and "minus " or "", what),
        function(pair)
          return sign * position_of(pair.inputs[i])
        end
      )
    end
  end
  if has_form(inquiry) then
    guess_slide("moved", ".", offset)
  end
end

--- The points that a result might have been turned or scaled about.
---@param inquiry Inquiry
---@return { name: string, at: fun(pair: Pair): point }[]
local function pivots(inquiry)
  local found = { {
    name = "the origin",
    at = function()
      return ORIGIN
    end,
  } }
  for i, name in ipairs(inquiry.task.inputs) do
    if
      compare.kind(inquiry.pair.inputs[i]) == "point"
      and compare.kind(inquiry.pair.expected) ~= "vector"
    then
      found[#found + 1] = {
        name = name,
        at = function(pair)
          return pair.inputs[i]
        end,
      }
    end
  end
  if has_form(inquiry) then
    found[#found + 1] = {
      name = "its own centre",
      at = function(pair)
        return centroid(pair.expected)
      end,
    }
  end
  return found
end

---@param value any
---@param measure fun(p: point): number
---@return point, number
local function farthest(value, measure)
  local best, most = nil, -1
  for _, p in ipairs(landmarks(value)) do
    if measure(p) > most then
      best, most = p, measure(p)
    end
  end
  return best, most
end

---@param inquiry Inquiry
local function scalings(inquiry)
  for _, pivot in ipairs(pivots(inquiry)) do
    local function factor_of(pair)
      local function from_pivot(p)
        return distance(p, pivot.at(pair))
      end
      return select(2, farthest(pair.actual, from_pivot))
        / select(2, farthest(pair.expected, from_pivot))
    end
    local factor = factor_of(inquiry.pair)
    local sentence = has_form(inquiry) and "has the right shape, but it is scaled by %s about %s."
      or "is in the right direction, but %s times as far from %s as it should be."
    guess_move(
      inquiry,
      "scaled",
      sentence:format(words.number(factor, 1), pivot.name),
      function(pair)
        local centre = translation(pivot.at(pair) - ORIGIN)
        return centre * scaling(factor_of(pair)) * centre:inverse()
      end
    )
  end
end

--- The turns about an axis that could take the expected value to the actual, the smallest first.
---@param pair Pair
---@param axis line
---@return number[]
local function angles(pair, axis)
  local function arm(p)
    return (p - axis.origin) - (p - axis.origin):project(axis.direction)
  end
  local start, reach = farthest(pair.expected, function(p)
    return arm(p):length()
  end)
  local found, seen = {}, {}
  for _, p in ipairs(landmarks(pair.actual)) do
    if math.abs(arm(p):length() - reach) <= 4 * pair.rule.distance then
      local angle = atan2(arm(start):cross(arm(p)):dot(axis.direction), arm(start):dot(arm(p)))
      found[#found + 1] = not seen[angle // 1e-9] and angle or nil
      seen[angle // 1e-9] = true
    end
  end
  table.sort(found, function(a, b)
    return math.abs(a - 1e-6) < math.abs(b - 1e-6)
  end)
  return table.move(found, 1, MOST_ANGLES, 1, {})
end

--- The upright axis that stays still, if the middles of two cases have been turned about one.
---@param inquiry Inquiry
---@return point?
local function common_pivot(inquiry)
  local first, second = inquiry.all[1], inquiry.all[#inquiry.all]
  local flat = scaling(1, 1, 0)
  local p, q = flat * centroid(first.expected), flat * centroid(first.actual)
  local from, to = flat * centroid(second.expected) - p, flat * centroid(second.actual) - q
  local angle = atan2(from:cross(to).z, from:dot(to))
  if #inquiry.all < 3 or math.abs(angle) < 1e-6 then
    return nil
  end
  return p + (q - p) / 2 + Z:cross(q - p) * (cos(angle / 2) / sin(angle / 2) / 2)
end

---@param angle number
---@param axis string
---@param pivot string
---@return string
local function turned(angle, axis, pivot)
  local size = words.number(math.abs(angle), 0)
  if axis == "z" then
    local way = math.abs(angle) > 180 - 1e-6 and ""
      or angle > 0 and ", anticlockwise"
      or ", clockwise"
    return ("is turned %s° about %s%s."):format(size, pivot, way)
  end
  local through = pivot == "the origin" and "" or " through " .. pivot
  return ("is turned %s%s° about the %s axis%s."):format(
    angle < 0 and "-" or "",
    size,
    axis,
    through
  )
end

---@param inquiry Inquiry
---@param same_angle boolean In every case.
local function guess_turns(inquiry, same_angle)
  local centres, still = pivots(inquiry), common_pivot(inquiry)
  centres[#centres + 1] = still
    and {
      name = words.triple(still),
      at = function()
        return still
      end,
    }
  for _, axis in ipairs(AXES) do
    for _, pivot in ipairs(centres) do
      local function axis_of(pair)
        return line(pivot.at(pair), axis[2])
      end
      for _, angle in ipairs(angles(inquiry.pair, axis_of(inquiry.pair))) do
        local sentence = inquiry.subject .. " " .. turned(angle, axis[1], pivot.name)
        inquiry.guess("turned", sentence, function(pair)
          local fixed = same_angle or pair == inquiry.pair
          for _, other in ipairs(fixed and { angle } or angles(pair, axis_of(pair))) do
            if inquiry.same(pair, rotation(axis_of(pair), other) * pair.expected) then
              return true
            end
          end
        end)
      end
    end
  end
end

--- A symmetrical figure that is turned is often mirrored too, but it was seldom made that way.
---@param inquiry Inquiry
local function turned_figures(inquiry)
  return has_form(inquiry) and guess_turns(inquiry, true)
end

---@param inquiry Inquiry
local function turns(inquiry)
  guess_turns(inquiry, true)
  guess_turns(inquiry, false)
end

---@param inquiry Inquiry
local function opposites(inquiry)
  guess_fixed(
    inquiry,
    "reversed",
    "is reversed: every coordinate has the opposite sign.",
    scaling(-1)
  )
end

--- Last, as it says least: all but one coordinate is right.
---@param inquiry Inquiry
local function one_coordinate(inquiry)
  local shown = inquiry.pair
  if type(shown.expected) == "table" and #shown.expected ~= #shown.actual then
    return -- Flattening would hide the items that are missing or extra.
  end
  -- Of other shapes it could mislead: flattened, all planes are alike, and so are many lines.
  local kind = type(shown.expected) == "table" and words.noun(shown.expected)
    or compare.kind(shown.expected)
  local by_coordinates = kind == "point" or kind == "vector"
  for _, axis in ipairs(AXES) do
    local flatten = scaling(1 - axis[2].x, 1 - axis[2].y, 1 - axis[2].z)
    guess_fixed(
      inquiry,
      axis[1] .. " left out",
      ("has %s = 0; its other coordinates are right."):format(axis[1]),
      flatten
    )
    inquiry.guess(
      "wrong " .. axis[1],
      ("%s is wrong only in %s; its other coordinates are right."):format(inquiry.subject, axis[1]),
      function(pair)
        local flattened = { actual = flatten * pair.actual, rule = pair.rule }
        return by_coordinates and inquiry.same(flattened, flatten * pair.expected)
      end
    )
  end
end

return { slides, turned_figures, mirrors, scalings, turns, opposites, one_coordinate }
