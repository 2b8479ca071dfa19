-- An exercise's example for the live editor, perhaps with other inputs. See grader/preview.h.

local diagram = require("grader.diagram")
local dials = require("script.dials")
local document = require("grader.document")
local marking = require("grader.marking")
local native = require("grader.native")
local suites = require("grader.suite")

local preview = {}

local posed

--- The diagram of other inputs, and why it has no expected part if it has none.
---@param suite Suite
---@param case Case
---@return Diagram
---@return string? caveat
local function varied_diagram(suite, case)
  local task, caveat = suite.task, "This copy of the course has no model answer for other inputs."
  if suite.solution then
    local session <close> = native.session()
    local solved = suite:solve(session, { case })[1].kind == "done"
    local drawn, made = pcall(diagram.fresh, task, case)
    if solved and drawn then
      return made
    end
    caveat = "The exercise has no answer for these inputs."
  end
  local given = task.diagram.given or function(...)
    draw(table.pack(...))
  end
  local drawing = native.within(document.WORK, given, table.unpack(case.inputs))
  return { given = drawing or "", expected = "" }, caveat
end

---@param request { folder: string, seed: integer, afresh: boolean, key: string, turns: Turns }
---@return table
function preview.pose(request)
  if request.afresh then
    suites.forget()
  elseif posed.key == request.key then
    return posed
  end
  local suite = suites.of(request.folder, request.seed)
  local task, case = suite.task, suite.cases[1]
  local made = diagram.of_case(task, case)
  local pose = { key = request.key, task = task, dials = {}, sheet = made.sheet }
  local inputs, varied = {}, false
  for i, name in ipairs(task.inputs) do
    local built, value = pcall(dials.turn, name, case.inputs[i], nil, request.turns, pose.dials)
    if not built then
      value, pose.caveat = case.inputs[i], ("These numbers make no %s."):format(name)
    end
    inputs[i], varied = value, varied or not rawequal(value, case.inputs[i])
  end
  if varied then
    local caveat
    case = marking.case(task, inputs, task.document, "example")
    made, caveat = varied_diagram(suite, case)
    pose.caveat = pose.caveat or caveat
  end
  pose.case, pose.packed, pose.given, pose.expected = case, case.packed, made.given, made.expected
  pose.name, pose.draws, pose.limits = task.name, task.draws, task.limits
  pose.forbidden, pose.probe = table.concat(task.forbidden, "\n"), task.probe
  posed = pose
  return pose
end

---@param outcome Outcome
---@return string
function preview.draw(outcome)
  local task, values = posed.task, outcome.values
  outcome.result = values[1]
  if task.returns > 1 then
    outcome.result = table.move(values, 1, task.returns, 1, {})
  end
  return diagram.of_outcome(task, posed.case, outcome)
end

return preview
