-- Turns source text into a chunk, or into a problem in a beginner's words.

---@class Problem
---@field text string
---@field file? string
---@field line? integer
---@field final? boolean No other case would go any better.

local primitives = require("script.primitives")

local compile = {}

--- A source that is known to compile, with its loops marked so that an endless one is found soon.
---@param source string
---@param name string
---@param environment table
---@return function? chunk Nothing if it has no loops, or no room for the marks.
function compile.marked(source, name, environment)
  local marked = primitives.mark_loops(source)
  return marked ~= source and load(marked, name, "t", environment) or nil
end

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
  local text = source
  if not whole then
    -- Nothing may follow a script's own return, so such a script is left as it is.
    local fetching = ("%s\n;return function() return %s end"):format(source, wanted)
    local fetcher = load(fetching, name, "t", environment)
    chunk, text = fetcher or chunk, fetcher and fetching or source
  end
  if not in_worker then
    return chunk
  end
  chunk = compile.marked(text, name, environment) or chunk
  return primitives.as_run(environment, chunk, source, whole)
end

return compile
