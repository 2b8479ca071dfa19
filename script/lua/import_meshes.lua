-- Reads OBJ and STL meshes as solids. See import.lua.

local meshes = {}

local STL_HEADER, STL_FACET = 84, 50

---@class Faces The corners of each face, and in `lines` where it was read.
---@field lines integer[]

--- A face with no area, which many programs write, is passed over.
---@param faces Faces
---@param corners point[]
---@param source Source
local function add_face(faces, corners, source)
  if #corners < 3 then
    source:fail("a face needs three corners or more, and this has %d", #corners)
  end
  local kept = {}
  for i, corner in ipairs(corners) do
    kept[#kept + 1] = distance(corner, corners[i % #corners + 1]) > 0 and corner or nil
  end
  if #kept >= 3 then
    faces[#faces + 1], faces.lines[#faces + 1] = kept, source.line
  end
end

--- The first face with an edge that no other face shares, and an end of that edge.
---@param faces point[][]
---@return integer?, point?
local function first_open(faces)
  local odd = {}
  for pass = 1, 2 do
    for number, corners in ipairs(faces) do
      for i, p in ipairs(corners) do
        local q = corners[i % #corners + 1]
        local a = ("%a %a %a"):format(p.x + 0.0, p.y + 0.0, p.z + 0.0)
        local b = ("%a %a %a"):format(q.x + 0.0, q.y + 0.0, q.z + 0.0)
        local edge = a < b and a .. b or b .. a
        if pass == 1 then
          odd[edge] = not odd[edge]
        elseif odd[edge] then
          return number, p
        end
      end
    end
  end
  return nil
end

---@param faces Faces
---@param source Source
---@return solid
local function solid_of(faces, source)
  local lines = faces.lines
  source.line, faces.lines = nil, nil
  if #faces == 0 then
    source:fail("has no faces, so it is not a mesh")
  end
  local points, numbered = {}, {}
  for i, corners in ipairs(faces) do
    numbered[i] = {}
    for k, corner in ipairs(corners) do
      points[#points + 1], numbered[i][k] = corner, #points + 1
    end
  end
  local made, solid = pcall(mesh, points, numbered)
  if made and solid:is_empty() then
    source:fail("its faces enclose no space")
  elseif made then
    return solid
  end
  local number, corner = first_open(faces)
  if number then
    source.line = lines[number]
    local text = "the mesh is not closed: face %d has no neighbour along its edge from %s"
    source:fail(text, number, tostring(corner))
  end
  error(solid, 0)
end

---@param source Source
---@param text string
---@return point
local function point_in(source, text)
  local word = text:gmatch("%S+")
  return point(source:number(word()), source:number(word()), source:number(word()))
end

---@param source Source
---@param text string
---@param vertices point[]
---@return point[]
local function corners_in(source, text, vertices)
  local corners = {}
  for word in text:gmatch("%S+") do
    local index = source:number(word:match("^[^/]*"))
    local corner = vertices[index < 0 and #vertices + 1 + index or index]
    if not corner then
      source:fail("this face uses vertex %.14g, but %d are listed before it", index, #vertices)
    end
    corners[#corners + 1] = corner
  end
  return corners
end

---@param source Source
---@return solid
function meshes.obj(source)
  local vertices, faces, held = {}, { lines = {} }, {}
  for text in source:lines() do
    text = text:match("^[^#]*")
    if text:sub(-1) == "\\" then
      held[#held + 1] = text:sub(1, -2)
    else
      held[#held + 1] = text
      local key, rest = table.concat(held, " "):match("^%s*(%S*)(.*)")
      held = {}
      if key == "v" then
        vertices[#vertices + 1] = point_in(source, rest)
      elseif key == "f" then
        add_face(faces, corners_in(source, rest, vertices), source)
      end
    end
  end
  return solid_of(faces, source)
end

---@param source Source
---@return solid
local function binary_stl(source)
  local bytes, faces = source.bytes, { lines = {} }
  local count = #bytes >= STL_HEADER and string.unpack("<I4", bytes, STL_HEADER - 3)
  if not count or #bytes < STL_HEADER + STL_FACET * count then
    source:fail("is cut short, or is not an STL file")
  end
  for facet = 0, count - 1 do
    local corners = {}
    for i = 1, 3 do
      local x, y, z = string.unpack("<fff", bytes, STL_HEADER + 1 + STL_FACET * facet + 12 * i)
      local finite = math.abs(x) + math.abs(y) + math.abs(z) < math.huge
      if not finite then
        source:fail("face %d has a coordinate that is not a number", facet + 1)
      end
      corners[i] = point(x, y, z)
    end
    add_face(faces, corners, source)
  end
  return solid_of(faces, source)
end

---@param source Source
---@return solid
function meshes.stl(source)
  if source.bytes:find("\0", 1, true) then
    return binary_stl(source)
  end
  local faces, corners = { lines = {} }, {}
  for text in source:lines() do
    local key, rest = text:lower():match("^%s*(%S*)(.*)")
    if key == "vertex" then
      corners[#corners + 1] = point_in(source, rest)
    elseif key == "endloop" then
      add_face(faces, corners, source)
      corners = {}
    end
  end
  if #corners > 0 then
    source:fail("is cut short in the middle of a face")
  end
  return solid_of(faces, source)
end

return meshes
