-- Runs a lesson's code samples and figures.

local native = require("grader.native")
local words = require("grader.words")

local lesson = {}

---@param source string
---@return Outcome
local function run(source)
  local session <close> = native.session()
  return native.ask(session, { source = source }, { "" })[1]
end

---@param text string
---@return string
local function squeezed(text)
  return (text:gsub("%s+", " "):gsub("^ ", ""):gsub(" $", ""))
end

--- Gives a line within the sample and what is wrong there, or nothing.
---@param sample { fence: string, code: string }
---@return integer?, string?
local function check_sample(sample)
  local outcome = run(sample.code)
  if sample.fence:match("%serror") then
    return outcome.kind == "done" and 0 or nil, "this sample is marked as an error, but it runs"
  elseif outcome.kind ~= "done" then
    return outcome.line, outcome.problem
  end
  local promised = {}
  for text in sample.code:gmatch("%-%->([^\n]*)") do
    promised[#promised + 1] = text
  end
  local said, printed = squeezed(table.concat(promised, " ")), squeezed(outcome.printed)
  if #promised > 0 and said ~= printed then
    return 0, ("this sample says that it prints '%s', but it prints '%s'"):format(said, printed)
  end
  return nil
end

---@param path string
---@param complain Complain
local function check_figure(path, complain)
  local outcome = run(native.read(path))
  local bad_views = outcome.views ~= "" and native.check_views(outcome.views)
  if outcome.kind ~= "done" then
    complain(path, outcome.line, outcome.problem)
  elseif outcome.drawing == "" or bad_views then
    complain(path, 1, bad_views or "the figure draws nothing")
  end
end

--- Gives a note of what was checked.
---@param path string
---@param complain Complain
---@return string
function lesson.check(path, complain)
  local samples, figures = 0, 0
  for _, part in ipairs(native.markdown(native.read(path))) do
    if part.figure then
      local script = path:match("^.*/") .. part.figure
      figures = figures + 1
      if part.figure:match("%.lua$") and native.exists(script) then
        check_figure(script, complain)
      else
        complain(
          path,
          part.line,
          ("there is no figure '%s': it should be a Lua script beside the lesson"):format(
            part.figure
          )
        )
      end
    elseif part.fence:match("^lua%f[%W]") then
      local within, problem = check_sample(part)
      samples = samples + 1
      if within then
        complain(path, part.line + within, problem)
      end
    end
  end
  return words.count(samples, "sample") .. ", " .. words.count(figures, "figure")
end

return lesson
