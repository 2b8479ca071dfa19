-- Turns source text into a chunk, or into a problem in a beginner's words.

---@class Problem
---@field text string
---@field file? string
---@field line? integer
---@field final? boolean No other case would go any better.

local compile = {}

--- Source is only ever loaded as text. The caller gives the chunk its environment.
---@param file string
---@param source string
---@param wanted? string The chunk then returns a function that reads this name, even if local.
---@param environment? table
---@return function? chunk
---@return Problem? problem
function compile.script(file, source, wanted, environment)
  local name = "@" .. file
  environment = environment or {}
  local chunk, message = load(source, name, "t", environment)
  if not chunk then
    source = require("script.typography").tidy(source)
    chunk, message = load(source, name, "t", environment)
  end
  if not chunk then
    return nil, require("script.syntax").explain(file, source, message)
  end
  if not wanted or wanted == "" then
    return chunk
  end
  -- Nothing may follow a script's own return, so such a script is left as it is.
  local fetching = ("%s\n;return function() return %s end"):format(source, wanted)
  local fetcher = load(fetching, name, "t", environment)
  return fetcher or chunk
end

return compile
