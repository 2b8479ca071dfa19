-- What can be asked of a script that has run and is still alive. An errand takes the text of the
-- request and what the script left behind. What it returns is shown, and any shapes in that are
-- marked in the drawing.

local compile = require("script.compile")
local public = require("script.public")

---@class Remains
---@field globals table The script's environment.
---@field outer table<string, any> Its locals that are outside any function.
---@field inner table<string, any> The locals of its functions, as they first were.

local errands = {}

---@param remains Remains
---@return table
local function scope_of(remains)
  local function look_up(_, name)
    local value, global = remains.outer[name], rawget(remains.globals, name)
    if value == nil and (global == nil or rawequal(global, public[name])) then
      value = remains.inner[name]
    end
    if value == nil then
      return remains.globals[name]
    end
    return value
  end
  return setmetatable({}, { __index = look_up })
end

--- Evaluates an expression, or runs a statement. What that assigns lasts until the next run.
---@param text string
---@param remains Remains|{ scope: table? }
---@return any ...
function errands.evaluate(text, remains)
  remains.scope = remains.scope or scope_of(remains)
  local chunk = load("return " .. text, "@prompt", "t", remains.scope)
  if not chunk then
    chunk = load(text, "@prompt", "t", remains.scope)
    chunk = chunk and compile.marked(text, "@prompt", remains.scope) or chunk
  end
  local problem
  if not chunk then
    chunk, problem = compile.script("prompt", "return " .. text, nil, remains.scope)
  end
  if not chunk then
    error(problem.text, 0)
  end
  return chunk()
end

---@param text string
---@param remains Remains
---@return any ...
function errands.split_tree(text, remains)
  return require("script.split_tree").show(text, remains)
end

return errands
