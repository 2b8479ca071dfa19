-- The roof functions that are made of others: operations on axes, rows of dormers, coverings.
-- luacheck: read globals Z intersect line plane rotation translation vector extrude union flatten

local roofs = {}

local PLACES = { point = true, region = true, polygon = true }

---@param axis segment|line
---@return point start
---@return vector along The direction in plan.
local function read_axis(axis)
  local is_line = axis.kind == "line"
  local along = is_line and axis.direction or axis.to - axis.from
  if along.x == 0 and along.y == 0 then
    error("an axis needs some length in plan, and this one has none.", 0)
  end
  return is_line and axis.origin or axis.from, vector(along.x, along.y)
end

---@param axis segment|line
---@param v vector
---@return segment|line
function roofs.moved(axis, v)
  return translation(v) * axis
end

---@param axis segment|line
---@param angle number
---@param pivot? point
---@return segment|line
function roofs.turned(axis, angle, pivot)
  return rotation(line(pivot or read_axis(axis), Z), angle) * axis
end

---@param axis segment|line
---@param distance number
---@return segment|line
function roofs.beside(axis, distance)
  local _, along = read_axis(axis)
  return translation(Z:cross(along:unit()) * distance) * axis
end

---@param axis segment|line
---@param other segment|line
---@return point?
function roofs.junction(axis, other)
  local start, along = read_axis(axis)
  local other_start, other_along = read_axis(other)
  local meeting = intersect(line(start, along), plane(other_start, Z:cross(other_along)))
  return meeting and meeting.kind == "point" and meeting or nil
end

---@param host wing
---@param places (point|region|polygon)[]
---@param options? table
---@return wing[]
function roofs.dormers(host, places, options)
  local dormers = {}
  for i, place in ipairs(flatten(places)) do
    if type(place) ~= "userdata" or not PLACES[place.kind] then
      local wrong = "dormers: item %d should be a point or a piece of a roof face, but it is %s."
      error(wrong:format(i, require("script.object").describe(place)), 0)
    end
    dormers[i] = host:dormer(place, options)
  end
  return dormers
end

---@param building wing|roofscape
---@param thickness number
---@return solid
function roofs.covering(building, thickness)
  if thickness <= 0 then
    error("covering: the thickness should be more than 0.", 0)
  end
  local slabs = {}
  for i, face in ipairs(building.roofs) do
    slabs[i] = extrude(face, thickness * Z)
  end
  return union(slabs)
end

return roofs
