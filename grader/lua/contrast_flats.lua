-- Says how a line, plane, path or circle differs from the expected one.

local compare = require("grader.compare")
local contrast_surfaces = require("grader.contrast_surfaces")
local words = require("grader.words")

local contrast_flats = {}

local SMALLEST_ANGLE = 1e-5

--- For what has a direction and a place.
---@param angle number Between the two directions.
---@param gap number From the expected one's origin to the student's shape.
---@param signed boolean Whether the sense of the direction counts.
---@param verb string
---@return string
local function of_endless(angle, gap, signed, verb)
  angle = signed and angle or math.min(angle, 180 - angle)
  if angle > SMALLEST_ANGLE then
    return ("%s %s° away from the right direction"):format(verb, words.number(angle))
  end
  return ("%s the right way, but is %s out of place"):format(verb, words.number(gap))
end

---@param expected userdata[]
---@param actual userdata[]
---@param rule Rule
---@param noun string
---@return string
local function of_points(expected, actual, rule, noun)
  if #expected ~= #actual then
    return ("has %d %ss, and the right one has %d"):format(#actual, noun, #expected)
  end
  local _, extra = compare.leftovers(expected, actual, rule)
  if #extra == 0 then
    return ("has the right %ss, joined in the wrong order"):format(noun)
  end
  return ("has %s in the wrong place, %s %s"):format(
    words.count(#extra, noun),
    #extra == 1 and "at" or "such as",
    words.triple(actual[extra[1]])
  )
end

---@param expected userdata
---@param actual userdata
---@param rule Rule
---@return string
local function of_round(expected, actual, rule)
  if not compare.values(expected.centre, actual.centre, rule) then
    return ("has its centre %s away from the right place"):format(
      words.number(distance(expected.centre, actual.centre))
    )
  elseif not compare.values(expected.radius, actual.radius, rule) then
    return ("has the right centre, but %s times the right radius"):format(
      words.number(actual.radius / expected.radius, 1)
    )
  end
  return "has the right centre and radius, but faces another way"
end

--- What follows "Your line", or nothing for another kind.
---@param kind string
---@param expected any
---@param actual any
---@param rule Rule
---@return string?
function contrast_flats.of(kind, expected, actual, rule)
  if kind == "line" or kind == "ray" then
    local angle = expected.direction:angle(actual.direction)
    local gap = distance(expected.origin, kind == "ray" and actual.origin or actual)
    return of_endless(angle, gap, rule.directed or kind == "ray", "runs")
  elseif kind == "plane" then
    local angle = expected.normal:angle(actual.normal)
    return of_endless(angle, distance(expected.origin, actual), rule.directed, "faces")
  elseif kind == "segment" then
    return of_points({ expected.from, expected.to }, { actual.from, actual.to }, rule, "end")
  elseif kind == "polygon" or kind == "polyline" then
    return of_points(expected.points, actual.points, rule, "corner")
  elseif kind == "circle" or kind == "sphere" then
    return of_round(expected, actual, rule)
  elseif kind == "surface" then
    return contrast_surfaces.of(expected, actual, rule)
  end
  return nil
end

return contrast_flats
