-- The tree of splits that led to the parts in a drawing, for tutor/shell/studio/parts.c.

local primitives = require("script.primitives")

local split_tree = {}

local LONGEST_NAME = 40

---@class Branch: { [integer]: Branch }
---@field shape any
---@field leaves integer How many drawn parts it is, or leads to.

---@return Branch
local function grow()
  local root, branches = { leaves = 0 }, {}
  for _, shape in ipairs(primitives.run().parts or {}) do
    local below
    while shape do
      local known = branches[shape]
      branches[shape] = known or { shape = shape, leaves = 0 }
      local branch = branches[shape]
      branch[#branch + 1], branch.leaves = below, branch.leaves + 1
      below, shape = not known and branch or nil, shape.parent
    end
    root[#root + 1] = below
  end
  return root
end

---@param branch Branch
---@return string
local function caption(branch)
  local shape = branch.shape
  local name = (shape.name or shape.kind or "fragments"):sub(1, LONGEST_NAME):gsub("%c", " ")
  local measured, x, y, z = pcall(function()
    return shape:size()
  end)
  return name
    .. (measured and ("  %.3g x %.3g x %.3g"):format(x, y, z) or "")
    .. (branch[1] and ("  (%d)"):format(branch.leaves) or "")
end

---@param v any
---@return string
local function brief(v)
  local function tidy(number)
    return math.abs(number) < 1e-9 and 0 or number
  end
  return ("%.3g,%.3g,%.3g"):format(tidy(v.x), tidy(v.y), tidy(v.z))
end

--- Prints the path as far as it exists; then the chosen branch's frame; then its ancestors and
--- neighbours, a line each, the chosen one starting with ">". Gives the shapes to mark.
---@param text string How many lines fit, then which branch to take at each level.
---@param remains { tree: Branch? }
---@return any ...
function split_tree.show(text, remains)
  remains.tree = remains.tree or grow()
  local numbers = text:gmatch("%d+")
  local rows, path, above, branch = tonumber(numbers()), {}, {}, remains.tree
  for number in numbers do
    if branch[1] then
      path[#path + 1] = math.max(1, math.min(#branch, tonumber(number)))
      above[#path], branch = branch, branch[path[#path]]
    end
  end
  if not branch.shape then
    return
  end
  local own = branch.shape.kind == "frame" and branch.shape or branch.shape.frame or WORLD
  print(table.concat(path, " "))
  print(("at %s  x %s  z %s"):format(brief(own.origin), brief(own.x_axis), brief(own.z_axis)))
  local ancestors = math.min(#path - 1, rows // 2)
  for i = 1, ancestors do
    print(("  "):rep(i) .. caption(above[#path - ancestors + i]))
  end
  local chosen, siblings, room = path[#path], above[#path], rows - ancestors
  local first = math.max(1, math.min(chosen - room // 2, #siblings - room + 1))
  for i = first, math.min(#siblings, first + room - 1) do
    print((i == chosen and "> " or "  ") .. ("  "):rep(ancestors) .. caption(siblings[i]))
  end
  return branch.shape, own
end

return split_tree
