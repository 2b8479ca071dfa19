-- Turns source text into a chunk, or into a problem in a beginner's words.

---@class Problem
---@field text string
---@field file? string
---@field line? integer
---@field final? boolean No other case would go any better.

local primitives = require("script.primitives")

local compile = {}

--- Source is only ever loaded as text. The caller gives the chunk its environment.
---@param file string
---@param source string
---@param wanted? string The chunk then returns a function that reads this name, even if local.
---@param environment? table
---@return function? chunk
---@return Problem? problem
function compile.script(file, source, wanted, environment)
  if wanted == "(model)" then -- No script has this function: see script/model/ask.h.
    return require("script.graph_answer")()
  end
  local name = "@" .. file
  local in_worker = not environment
  environment = environment or {}
  local chunk, message = load(source, name, "t", environment)
  if not chunk then
    source = require("script.typography").tidy(source)
    chunk, message = load(source, name, "t", environment)
  end
  if not chunk then
    return nil, require("script.syntax").explain(file, source, message)
  end
  local whole = not wanted or wanted == ""
  if not whole then
    -- Nothing may follow a script's own return, so such a script is left as it is.
    local fetching = ("%s\n;return function() return %s end"):format(source, wanted)
    chunk = load(fetching, name, "t", environment) or chunk
  end
  return in_worker and primitives.as_run(environment, chunk, source, whole) or chunk
end

return compile
