-- The seeded generator that marking.lua makes its cases with.
--
-- Everything comes from a few numbered choices, which are recorded. Running a generator again with
-- simpler choices gives a simpler case that the exercise could still have produced.

---@class Choice
---@field value number
---@field low number
---@field high number

---@class Random
---@field state integer
---@field choices Choice[]
---@field forced number[]
local Random = {}
Random.__index = Random

---@class RandomOptions
---@field size? number Coordinates are within this of 0; 10 by default.
---@field flat? boolean Keep to the ground plane.
---@field whole? boolean Whole-number coordinates.
---@field degenerate? boolean One time in three, give a special case.

local random = {}

local OPTIONS = { size = true, flat = true, whole = true, degenerate = true }

--- SplitMix64's finaliser.
---@param bits integer
---@return integer
local function mix(bits)
  bits = (bits ~ (bits >> 30)) * 0xBF58476D1CE4E5B9
  bits = (bits ~ (bits >> 27)) * 0x94D049BB133111EB
  return bits ~ (bits >> 31)
end

--- Each case has a stream of its own, so adding a case changes no other.
---@param seed integer
---@param id string
---@param index integer
---@param forced? number[] Values for the first choices.
---@return Random
function random.new(seed, id, index, forced)
  local state = mix(seed) + index
  for i = 1, #id do
    state = state * 1099511628211 + id:byte(i)
  end
  return setmetatable({ state = mix(state), choices = {}, forced = forced or {} }, Random)
end

--- A whole number of steps from low to high, where a unit has `per` steps.
---@param self Random
---@param low number
---@param high number
---@param per number
---@return number
local function choose(self, low, high, per)
  if type(low) ~= "number" or type(high) ~= "number" or low > high then
    error("the generator needs two numbers, the smaller first", 0)
  end
  self.state = self.state + 0x9E3779B97F4A7C15
  local first, last = math.ceil(low * per), math.floor(high * per)
  local steps = first + (mix(self.state) >> 1) % math.max(1, last - first + 1)
  local forced = self.forced[#self.choices + 1]
  if forced and forced >= low and forced <= high then
    steps = math.max(first, math.min(last, math.floor(forced * per + 0.5)))
  end
  local value = per == 1 and steps or steps / per
  self.choices[#self.choices + 1] = { value = value, low = low, high = high }
  return value
end

---@param low integer
---@param high integer
---@return integer
function Random:integer(low, high)
  return choose(self, low, high, 1)
end

--- A decimal with about four digits, so that a case prints exactly.
---@param low number
---@param high number
---@return number
function Random:number(low, high)
  local span = type(low) == "number" and type(high) == "number" and high - low or 0
  local per = span > 0 and 10.0 ^ math.max(0, 3 - math.floor(math.log(span, 10))) or 1e9
  return choose(self, low, high, per) + 0.0
end

---@param probability number
---@return boolean
function Random:chance(probability)
  return choose(self, 0, 999, 1) >= 1000 * (1 - probability)
end

---@generic T
---@param list T[]
---@return T
function Random:pick(list)
  return list[choose(self, 1, #list, 1)]
end

---@param options? RandomOptions
---@return RandomOptions plain Without `degenerate`.
local function plain(options)
  for key in pairs(options or {}) do
    if not OPTIONS[key] then
      error(
        ("the generator has no option '%s'; it has size, flat, whole and degenerate"):format(key),
        0
      )
    end
  end
  options = options or {}
  return { size = options.size or 10, flat = options.flat, whole = options.whole }
end

---@param options? RandomOptions
---@return boolean
function Random:special(options)
  return options ~= nil and options.degenerate == true and self:chance(1 / 3)
end

---@param options? RandomOptions
---@return vector
function Random:axis(options)
  return self:pick(options and options.flat and { X, Y, -X, -Y } or { X, Y, Z, -X, -Y, -Z })
end

--- Degenerate: the origin, or on an axis.
---@param options? RandomOptions
---@return point
function Random:point(options)
  local settled = plain(options)
  local size, draw_one = settled.size, settled.whole and self.integer or self.number
  if self:special(options) then
    return self:chance(0.5) and ORIGIN or ORIGIN + self:axis(settled) * draw_one(self, 0, size)
  end
  local x, y = draw_one(self, -size, size), draw_one(self, -size, size)
  return point(x, y, settled.flat and 0 or draw_one(self, -size, size))
end

---@param count integer
---@param options? RandomOptions
---@return point[]
function Random:points(count, options)
  local points = {}
  for i = 1, count do
    points[i] = i > 1 and self:special(options) and points[i - 1] or self:point(plain(options))
  end
  return points
end

--- At least a tenth of the size long. Degenerate: zero, or along an axis.
---@param options? RandomOptions
---@return vector
function Random:vector(options)
  local settled = plain(options)
  if self:special(options) then
    return self:axis(settled) * (self:chance(0.5) and 0 or settled.size / 2)
  end
  while true do
    local v = self:point(settled) - ORIGIN
    if v:length() >= settled.size / 10 then
      return v
    end
  end
end

--- Of length 1. Degenerate: along an axis.
---@param options? RandomOptions
---@return vector
function Random:direction(options)
  return self:special(options) and self:axis(options) or self:vector(plain(options)):unit()
end

--- A vector at least 15 degrees from parallel to v.
---@param v vector
---@param options? RandomOptions
---@return vector
function Random:apart(v, options)
  while true do
    local other = self:vector(plain(options))
    if math.abs(other:angle(v) - 90) <= 75 then
      return other
    end
  end
end

--- A vector parallel to v, either way.
---@param v vector
---@return vector
function Random:along(v)
  return v * (self:number(0.25, 3) * self:pick({ 1, -1 }))
end

--- A vector at right angles to v.
---@param v vector
---@param options? RandomOptions
---@return vector
function Random:across(v, options)
  if plain(options).flat then
    return self:along(Z:cross(v))
  end
  return self:apart(v, options):cross(v) / v:length()
end

--- Degenerate: along an axis.
---@param options? RandomOptions
---@return line
function Random:line(options)
  local origin = self:point(plain(options))
  return line(origin, self:special(options) and self:axis(options) or self:vector(plain(options)))
end

--- Degenerate: square to an axis.
---@param options? RandomOptions
---@return plane
function Random:plane(options)
  local through = self:line(options)
  return plane(through.origin, through.direction)
end

--- Right-handed and orthonormal. Degenerate: along the world's axes.
---@param options? RandomOptions
---@return frame
function Random:frame(options)
  local settled = plain(options)
  local origin = self:point(settled)
  if self:special(options) then
    local x = self:axis(settled)
    return frame(origin, x, settled.flat and Z:cross(x) or vector(x.z, x.x, x.y))
  end
  local x = self:vector(settled)
  return frame(origin, x, settled.flat and Z:cross(x) or self:apart(x, settled))
end

--- A point on a line, ray, segment or plane.
---@param thing line|ray|segment|plane
---@return point
function Random:on(thing)
  if thing.kind == "plane" then
    return thing.origin + self:across(thing.normal)
  end
  return thing:at(self:number(thing.kind == "line" and -2 or 0, thing.kind == "segment" and 1 or 2))
end

for name, method in pairs(Random) do
  Random[name] = name == "__index" and method
    or function(self, ...)
      if getmetatable(self) ~= Random then
        error(("call the generator with a colon, as in random:%s(...)"):format(name), 0)
      end
      return method(self, ...)
    end
end

return random
