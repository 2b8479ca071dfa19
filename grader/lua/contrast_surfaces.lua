-- Says how a surface differs from the expected one.

local compare = require("grader.compare")
local words = require("grader.words")

local contrast_surfaces = {}

local STEPS = 7

--- Of a grid of points on one surface, the furthest from another, and how far that is.
---@param from surface
---@param to surface
---@return number, point
local function furthest(from, to)
  local u0, u1, v0, v1 = from:domain()
  local most, place = -1, ORIGIN
  for i = 0, STEPS do
    for j = 0, STEPS do
      local p = from:at(u0 + (u1 - u0) * i / STEPS, v0 + (v1 - v0) * j / STEPS)
      local gap = distance(p, to)
      if gap > most + 1e-9 * math.abs(most) then
        most, place = gap, p
      end
    end
  end
  return most, place
end

--- What follows "Your surface".
---@param expected surface
---@param actual surface
---@param rule Rule
---@return string
function contrast_surfaces.of(expected, actual, rule)
  local either_side = { distance = rule.distance, relative = rule.relative }
  if rule.directed and compare.values(expected, actual, either_side) then
    return "has the right shape, but its normals point to the other side: reverse u or v"
  end
  local stray, stray_at = furthest(actual, expected)
  local lack, lack_at = furthest(expected, actual)
  if stray <= rule.distance and lack <= rule.distance then
    return "is very nearly right, but differs in a narrow place: look at its edges and seams"
  elseif stray <= rule.distance then
    return ("is only a part of the right one: it does not reach %s"):format(words.triple(lack_at))
  elseif lack <= rule.distance then
    return ("holds all of the right one, but runs on too far, to %s"):format(words.triple(stray_at))
  end
  return ("has another shape: at %s it is %s away from the right one"):format(
    words.triple(stray_at),
    words.number(stray)
  )
end

return contrast_surfaces
