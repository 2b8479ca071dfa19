-- Reads the outlines of a DXF file. See import.lua.

---@class Entity For each group code that holds numbers, their list.
---@field kind string
---@field line integer
---@field vertices table[] Each has x, y, z and perhaps a bulge.

local CLOSED, SPATIAL, SPLINE_FRAME, MESHED = 1, 8, 16, 16 | 64
local PAPER_SPACE = 67

---@param entity Entity
---@param code integer
---@param otherwise? number
---@return number
local function field(entity, code, otherwise)
  local value = entity[code] and entity[code][1] or otherwise
  return value or error(("this %s lacks group %d"):format(entity.kind, code), 0)
end

---@param entity Entity
---@param flags integer
---@return boolean
local function has(entity, flags)
  return (math.tointeger(field(entity, 70, 0)) or 0) & flags ~= 0
end

---@param entity Entity
---@param code integer
---@return point
local function place(entity, code)
  return point(field(entity, code), field(entity, code + 10), field(entity, code + 20, 0))
end

--- A flat entity's axes follow from its normal.
---@param entity Entity
---@return frame
local function axes(entity)
  local normal = vector(field(entity, 210, 0), field(entity, 220, 0), field(entity, 230, 1)):unit()
  local x = (math.max(math.abs(normal.x), math.abs(normal.y)) < 1 / 64 and Y or Z):cross(normal)
  return frame(ORIGIN, x, normal:cross(x))
end

--- An arc of the unit circle, anticlockwise between two angles.
---@param from number
---@param to number
---@return curve
local function unit_arc(from, to)
  local sweep = (to - from) % 360
  if sweep < 1e-7 or sweep > 360 - 1e-7 then
    return curve(circle(ORIGIN, 1))
  end
  return arc(polar(1, from), polar(1, from + sweep / 2), polar(1, from + sweep))
end

--- A bulge is the tangent of a quarter of an arc's angle.
---@param vertices table[]
---@param closed boolean
---@param level? number
---@return shape
local function outline(vertices, closed, level)
  local points, bulges, parts, curved = {}, {}, {}, false
  for _, vertex in ipairs(vertices) do
    local p = point(vertex.x, vertex.y, level or vertex.z)
    points[#points + 1] = (#points == 0 or distance(p, points[#points]) > 0) and p or nil
    bulges[#points] = vertex.bulge
  end
  if #points > 2 and distance(points[1], points[#points]) == 0 then
    closed, points[#points] = true, nil
  end
  for i = 1, #points - (closed and 0 or 1) do
    local p, q, bulge = points[i], points[i % #points + 1], bulges[i] or 0
    local round = math.abs(bulge) > 1e-8
    parts[i] = round and arc(p, p + (q - p + (q - p):cross(Z) * bulge) / 2, q) or segment(p, q)
    curved = curved or round
  end
  return curved and join(parts) or closed and #points > 2 and polygon(points) or polyline(points)
end

---@type table<string, fun(entity: Entity): shape?>
local SHAPES = {
  POINT = function(entity)
    return place(entity, 10)
  end,
  LINE = function(entity)
    return segment(place(entity, 10), place(entity, 11))
  end,
  CIRCLE = function(entity)
    return axes(entity) * circle(place(entity, 10), field(entity, 40))
  end,
  ARC = function(entity)
    local move = axes(entity) * translation(place(entity, 10) - ORIGIN) * scaling(field(entity, 40))
    return move * unit_arc(field(entity, 50), field(entity, 51))
  end,
  ELLIPSE = function(entity)
    local major, normal = place(entity, 11) - ORIGIN, axes(entity).z_axis
    return frame(place(entity, 10), major, normal:cross(major) * field(entity, 40), normal)
      * unit_arc(math.deg(field(entity, 41, 0)), math.deg(field(entity, 42, 0)))
  end,
  LWPOLYLINE = function(entity)
    return axes(entity) * outline(entity.vertices, has(entity, CLOSED), field(entity, 38, 0))
  end,
  POLYLINE = function(entity)
    local level = not has(entity, SPATIAL) and field(entity, 30, 0) or nil
    return not has(entity, MESHED)
        and (level and axes(entity) or WORLD) * outline(entity.vertices, has(entity, CLOSED), level)
      or nil
  end,
  SPLINE = function(entity)
    local points, degree = {}, field(entity, 71)
    for i, vertex in ipairs(entity.vertices) do
      points[i] = point(vertex.x, vertex.y, vertex.z)
    end
    if #points == 0 then
      error("this spline has only fit points. Convert it to control points, and save", 0)
    end
    return bspline(points, { degree = degree, knots = entity[40], weights = entity[41] })
  end,
  INSERT = function()
    error("this is a block reference. Explode the blocks, and save the file again", 0)
  end,
}

---@param entity Entity
---@param code integer
---@param number number
local function add_number(entity, code, number)
  local vertices = entity.vertices
  local part = code == 20 and "y" or code == 30 and "z" or code == 42 and "bulge"
  entity[code] = entity[code] or {}
  table.insert(entity[code], number)
  if code == 10 and entity.kind ~= "POLYLINE" then
    vertices[#vertices + 1] = { x = number, y = 0, z = 0 }
  elseif part and #vertices > 0 then
    vertices[#vertices][part] = number
  end
end

--- A file is pairs of lines: a group code, then its value.
---@param source Source
---@return Entity[]
local function read_entities(source)
  local next_line, entities, inside, entity = source:lines(), {}, false, nil
  for code_text in next_line do
    local code = math.tointeger(tonumber(code_text))
    if not code then
      source:fail("a DXF group code should be here, and not '%s'", code_text:sub(1, 40))
    end
    local value = next_line() or ""
    local word = value:match("^%s*(%S*)")
    if code == 0 and word == "ENDSEC" and inside then
      return entities
    elseif code == 0 then
      entity = { kind = word, line = source.line, vertices = {} }
      entities[#entities + 1] = inside and entity or nil
    elseif code == 2 and entity and entity.kind == "SECTION" then
      inside = word == "ENTITIES"
    elseif inside and (code >= 10 and code <= 79 or code >= 210 and code <= 239) then
      add_number(entity, code, source:number(value))
    end
  end
  source.line = inside and source.line or nil
  return source:fail(inside and "is cut short" or "has no ENTITIES section, so nothing is drawn")
end

---@param source Source
---@return shape[]
local function read_dxf(source)
  if not source.bytes:find("%S") then
    source:fail("is empty")
  end
  local entities, shapes, owner = read_entities(source), {}, nil
  for _, entity in ipairs(entities) do
    if entity.kind ~= "VERTEX" then
      owner = entity
    elseif owner and not has(entity, SPLINE_FRAME) then
      owner.vertices[#owner.vertices + 1] = entity.vertices[1]
    end
  end
  for _, entity in ipairs(entities) do
    source.line = entity.line
    local make = field(entity, PAPER_SPACE, 0) ~= 1 and SHAPES[entity.kind]
    shapes[#shapes + 1] = make and make(entity) or nil
  end
  source.line = nil
  if #shapes == 0 then
    source:fail("has no points, lines, polylines, arcs or curves")
  end
  return shapes
end

return read_dxf
