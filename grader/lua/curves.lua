-- Compares curves parameter for parameter.

local curves = {}

local CURVE_LIKE = { curve = true, circle = true, segment = true, polyline = true, polygon = true }
local SAMPLES, MOST_KNOTS = 61, 200

--- Whether two values can be taken as curves, and one of them is a curve.
---@param a any
---@param b any
---@return boolean
function curves.both(a, b)
  return type(a) == "userdata"
    and type(b) == "userdata"
    and CURVE_LIKE[a.kind] ~= nil
    and CURVE_LIKE[b.kind] ~= nil
    and (a.kind == "curve" or b.kind == "curve")
end

---@param expected curve
---@param actual curve
---@param rule Rule
---@return boolean
function curves.same_domain(expected, actual, rule)
  local from, to = expected:domain()
  local start, finish = actual:domain()
  return math.max(math.abs(start - from), math.abs(finish - to)) <= rule.relative * (to - from)
end

--- Whether at(t) agrees all along, and half way between the expected knots.
---@param expected curve
---@param actual curve
---@param rule Rule
---@return boolean
function curves.same_parameters(expected, actual, rule)
  expected, actual = curve(expected), curve(actual)
  local from, to = expected:domain()
  local start, finish = actual:domain()
  local shares, knots = {}, expected.knots
  for i = 0, SAMPLES do
    shares[#shares + 1] = i / SAMPLES
  end
  for i = expected.degree + 1, math.min(#knots - expected.degree - 1, MOST_KNOTS) do
    shares[#shares + 1] = ((knots[i] + knots[i + 1]) / 2 - from) / (to - from)
  end
  for _, share in ipairs(shares) do
    local wanted = expected:at(from + share * (to - from))
    if distance(wanted, actual:at(start + share * (finish - start))) > rule.distance then
      return false
    end
  end
  return curves.same_domain(expected, actual, rule)
end

return curves
