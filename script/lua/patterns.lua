-- Ranges, collections and selection. script/api/patterns.c says what each function does.

local object = require("script.object")

local patterns = {}

local DEEPEST = 32

---@param name string
---@param from any
---@param to any
---@return fun(t: number): any between It gives the ends exactly.
local function blend(name, from, to)
  if object.describe(from) ~= object.describe(to) then
    local text = "%s: from is %s and to is %s, but they should be of one kind."
    error(text:format(name, object.describe(from), object.describe(to)), 0)
  end
  local span = type(from) == "number" and to - (from + 0.0) or to - from
  return function(t)
    local value = t == 1 and to or t == 0 and from or from + span * t
    if type(value) == "number" and value * 0.0 ~= 0 then
      error(name .. ": the result is too large to be a number.", 0)
    end
    return value
  end
end

---@param name string
---@param what string
---@param count number
---@return integer
local function whole(name, what, count)
  if count < 0 or not math.tointeger(count) then
    local text = "%s: %s should be a whole number, 0 or more, but it is %s."
    error(text:format(name, what, count), 0)
  end
  return math.tointeger(count)
end

---@param x number
---@param low number
---@param high number
---@param from any
---@param to any
---@return any
function patterns.remap(x, low, high, from, to)
  if low == high then
    error(("remap: low and high are both %s, so there is no range to map from."):format(low), 0)
  end
  return blend("remap", from, to)((x + 0.0 - low) / (high + 0.0 - low))
end

---@param x number
---@param low number
---@param high number
---@return number
function patterns.clamp(x, low, high)
  if low > high then
    low, high = high, low
  end
  return x < low and low or x > high and high or x
end

---@param from any
---@param to any
---@param count number
---@return any[]
function patterns.series(from, to, count)
  local between, list = blend("series", from, to), {}
  for i = 1, whole("series", "count", count) do
    list[i] = between(i == 1 and 0 or (i - 1) / (count - 1))
  end
  return list
end

---@param columns number
---@param rows number
---@param place function
---@return any[][]
function patterns.point_grid(columns, rows, place)
  columns, rows = whole("point_grid", "columns", columns), whole("point_grid", "rows", rows)
  local grid, last_u, last_v = {}, math.max(columns - 1, 1), math.max(rows - 1, 1)
  for i = 1, columns do
    grid[i] = {}
    for j = 1, rows do
      grid[i][j] = place((i - 1) / last_u, (j - 1) / last_v, i, j)
      if grid[i][j] == nil then
        error(("point_grid: place gave nil for i = %d, j = %d. Has it a return?"):format(i, j), 0)
      end
    end
  end
  return grid
end

---@param grid any[][]
---@return any[][]
function patterns.grid_cells(grid)
  local cells = {}
  for i, here in ipairs(grid) do
    if type(here) ~= "table" then
      local text = "grid_cells: a grid is a list of lists, but item %d is %s."
      error(text:format(i, object.describe(here)), 0)
    elseif #here ~= #grid[1] then
      local text = "grid_cells: the lists should be of one length, but list 1 has %d items and "
        .. "list %d has %d."
      error(text:format(#grid[1], i, #here), 0)
    end
    local before = grid[i - 1]
    for j = 2, i > 1 and #here or 0 do
      cells[#cells + 1] = { before[j - 1], here[j - 1], here[j], before[j] }
    end
  end
  return cells
end

---@param list any[]
---@param into any[]
---@param depth integer
---@return any[]
local function pour(list, into, depth)
  if depth > DEEPEST then
    error(("flatten: the list holds itself, or is nested more than %d deep."):format(DEEPEST), 0)
  end
  for _, item in ipairs(list) do
    if object.is_list(item) then
      pour(item, into, depth + 1)
    else
      into[#into + 1] = item
    end
  end
  return into
end

---@param list any[]
---@return any[]
function patterns.flatten(list)
  return pour(list, {}, 1)
end

---@param list any[]
---@param make function
---@return any[]
function patterns.collect(list, make)
  local made = {}
  for _, item in ipairs(list) do
    made[#made + 1] = make(item)
  end
  return made
end

---@param list any[]
---@param test function
---@return any[]
---@return any[]
function patterns.filter(list, test)
  local chosen, rest = {}, {}
  for _, item in ipairs(list) do
    local into = test(item) and chosen or rest
    into[#into + 1] = item
  end
  return chosen, rest
end

---@param balls any[]
---@return fun(p: any): number
function patterns.metaballs(balls)
  local numbers = {}
  for i, ball in ipairs(balls) do
    if type(ball) ~= "userdata" or ball.kind ~= "circle" and ball.kind ~= "sphere" then
      local text = "metaballs: item %d should be a circle or a sphere, but it is %s."
      error(text:format(i, object.describe(ball)), 0)
    end
    numbers[i] = { ball.centre.x, ball.centre.y, ball.centre.z, ball.radius ^ 2 }
  end
  return function(p)
    if type(p) ~= "userdata" or p.kind ~= "point" then
      error(("a field takes a point, but this is %s."):format(object.describe(p)), 0)
    end
    local x, y, z, sum = p.x, p.y, p.z, 0
    for i = 1, #numbers do
      local ball = numbers[i]
      local dx, dy, dz = x - ball[1], y - ball[2], z - ball[3]
      sum = sum + ball[4] / (dx * dx + dy * dy + dz * dz)
    end
    return sum
  end
end

return patterns
