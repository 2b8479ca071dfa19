-- Arches, and modules along a plan. script/api/buildings/scopes.c says what each function does.

local object = require("script.object")

local round = {}

local USUAL_SIDES = 32

---@param name string
---@param options table
---@param allowed string Names, each followed by a comma.
local function allow(name, options, allowed)
  for key in pairs(options) do
    if not (" " .. allowed):find(" " .. tostring(key) .. ",", 1, true) then
      local text = "%s: there is no option '%s'. It takes: %s."
      error(text:format(name, tostring(key), allowed:sub(1, -2)), 0)
    end
  end
end

---@param name string
---@param what string
---@param value any
---@return number
local function positive(name, what, value)
  if type(value) ~= "number" or value <= 0 or value - value ~= 0 then
    local found = type(value) == "number" and tostring(value) or object.describe(value)
    error(("%s: %s should be a number more than 0, but it is %s."):format(name, what, found), 0)
  end
  return value
end

--- A scope that belongs to a shape: it has the shape's name, material and data.
---@param shape any
---@param made any
---@return any
local function belonging(shape, made)
  return shape.name and part(made, shape.name, shape.material, shape.data) or made
end

---@param name string
---@param shape any
---@param e number
---@param options table?
---@return table
local function fit_arch(name, shape, e, options)
  allow(name, options or {}, "sides,")
  local sides = positive(name, "sides", options and options.sides or USUAL_SIDES)
  local box = wrap(shape)
  local width, depth, height = box:size()
  local w = width / 2
  local arch = { radius = w + e, rise = math.sqrt(w * w + 2 * w * e) }
  if arch.rise > height * (1 + 1e-9) then
    local text = "%s: the arch rises %g, but the shape is only %g high. Make it taller or narrower."
    error(text:format(name, arch.rise, height), 0)
  end
  arch.below = split(box, "z", { "~1", arch.rise })[1]
  local own = box.frame
  local middle = box:spot(0.5, 0, 1) - own.z_axis * arch.rise
  -- The facets are fitted to the arc, so that the apex is one of their corners.
  local apex = atan2(arch.rise, e)
  local intervals = {
    radius = { 0, arch.radius },
    angle = { 0, e == 0 and 180 or apex },
    z = { 0, depth },
    sides = 360 / apex * math.ceil(apex * sides / 360 - 1e-9),
  }
  local function struck(way)
    local centre = frame(middle - way * e, way, own.z_axis, own.y_axis)
    local head = belonging(shape, scope("cylindrical", centre, intervals))
    return e == 0 and head or within(head, scope("cartesian", centre, { x = { e, math.huge } }))
  end
  if name == "round_arch" then
    arch.head = struck(-own.x_axis)
  else
    intervals.angle[2] = apex
    arch.head = { struck(-own.x_axis), struck(own.x_axis) }
  end
  arch.opening = belonging(shape, union(arch.below, arch.head):with_frame(own))
  arch.rest = subtract(shape, arch.opening)
  return arch
end

---@param shape any
---@param options table?
---@return table
function round.round_arch(shape, options)
  return fit_arch("round_arch", shape, 0, options)
end

---@param shape any
---@param e number
---@param options table?
---@return table
function round.pointed_arch(shape, e, options)
  if e < 0 then
    error(("pointed_arch: e should be 0 or more, but it is %g."):format(e), 0)
  end
  return fit_arch("pointed_arch", shape, e, options)
end

---@param path any
---@return table nodes
---@return table edges
local function graph_of_path(path)
  local nodes, edges = path.points, {}
  local closed = path.kind == "polygon"
  if #nodes > 3 and nodes[1] == nodes[#nodes] then
    nodes[#nodes], closed = nil, true
  end
  for i = 1, #nodes - (closed and 0 or 1) do
    edges[i] = { i, i % #nodes + 1 }
  end
  return nodes, edges
end

---@param plan any
---@return table nodes
---@return table edges
local function graph_of(plan)
  if type(plan) ~= "table" then
    return graph_of_path(plan)
  elseif not (object.is_list(plan.nodes) and object.is_list(plan.edges)) then
    error("modules: write the plan as a polyline, or as {nodes = {p, q}, edges = {{1, 2}}}.", 0)
  end
  for i, node in ipairs(plan.nodes) do
    if object.describe(node) ~= "a point" then
      error(("modules: node %d is %s, not a point."):format(i, object.describe(node)), 0)
    end
  end
  for i, edge in ipairs(plan.edges) do
    if not (object.is_list(edge) and plan.nodes[edge[1]] and plan.nodes[edge[2]]) then
      error(("modules: edge %d should be the numbers of two nodes, such as {1, 2}."):format(i), 0)
    end
  end
  return plan.nodes, plan.edges
end

--- For each node, the level directions in which its edges leave, by the edges' numbers.
---@param nodes table
---@param edges table
---@return table
local function spokes_of(nodes, edges)
  local spokes = {}
  for i = 1, #nodes do
    spokes[i] = {}
  end
  for i, edge in ipairs(edges) do
    local run = nodes[edge[2]] - nodes[edge[1]]
    if run.x == 0 and run.y == 0 then
      error(("modules: edge %d has no length in plan."):format(i), 0)
    end
    local way = vector(run.x, run.y):unit()
    table.insert(spokes[edge[1]], { edge = i, way = way })
    table.insert(spokes[edge[2]], { edge = i, way = -way })
  end
  return spokes
end

--- The right corner, the node and the left corner of a wall's end, looking along it from the node.
---@param node any
---@param spokes table
---@param edge integer
---@param way any
---@param half number
---@return any ...
local function wall_end(node, spokes, edge, way, half)
  local left, nearest, farthest = Z:cross(way), nil, nil
  for _, spoke in ipairs(spokes) do
    if spoke.edge ~= edge then
      local turn = atan2(spoke.way:dot(left), spoke.way:dot(way)) % 360
      if math.min(turn, 360 - turn) < 1e-6 then
        error(("modules: edges %d and %d lie on one another."):format(edge, spoke.edge), 0)
      end
      nearest, farthest = math.min(nearest or turn, turn), math.max(farthest or turn, turn)
    end
  end
  local function corner(side, turn)
    return node + left * (side * half) + way * (half * cos(turn / 2) / sin(turn / 2))
  end
  return corner(-1, 360 - (farthest or 180)), node, corner(1, nearest or 180)
end

---@param nodes table
---@param spokes table
---@param sizes table
---@return table towers By node, with gaps.
local function towers_of(nodes, spokes, sizes)
  local towers = {}
  for i, node in ipairs(nodes) do
    local radius = sizes.radius
    if type(radius) == "function" then
      radius = radius(i, #spokes[i])
    end
    if radius and radius ~= 0 then
      towers[i] = scope("cylindrical", node, {
        radius = { 0, positive("modules", "radius", radius) },
        z = { 0, positive("modules", "tower_height", sizes.tower_height or sizes.height) },
        sides = sizes.sides,
      })
    end
  end
  return towers
end

---@param plan any
---@param sizes table
---@return table
function round.modules(plan, sizes)
  allow("modules", sizes, "width, height, radius, tower_height, sides,")
  local half = positive("modules", "width", sizes.width) / 2
  local height = positive("modules", "height", sizes.height)
  local nodes, edges = graph_of(plan)
  local spokes = spokes_of(nodes, edges)
  local towers = towers_of(nodes, spokes, sizes)
  local made = { walls = {}, towers = {} }
  for i, edge in ipairs(edges) do
    local from, to = nodes[edge[1]], nodes[edge[2]]
    local way = vector(to.x - from.x, to.y - from.y):unit()
    local a, b, c = wall_end(from, spokes[edge[1]], i, way, half)
    local d, e, f = wall_end(to, spokes[edge[2]], i, -way, half)
    if (f - a):dot(way) <= 0 or (d - c):dot(way) <= 0 then
      error(("modules: edge %d is too short for its corners at this width."):format(i), 0)
    end
    -- On sloping ground a wall starts from its lower node.
    local base = math.min(from.z, to.z)
    local outline = collect({ c, b, a, f, e, d }, function(p)
      return point(p.x, p.y, base)
    end)
    local wall = extrude(polygon(outline), Z * height):with_frame(frame(from, way, Z:cross(way)))
    for _, node in ipairs({ edge[1], edge[2] }) do
      wall = towers[node] and subtract(wall, towers[node]) or wall
    end
    made.walls[i] = wall
  end
  for i = 1, #nodes do
    made.towers[#made.towers + 1] = towers[i]
  end
  return made
end

return round
