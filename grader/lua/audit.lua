-- Goes through a course for monge verify and monge bless. One step's fault does not stop the rest.

local course = require("grader.course")
local diagram = require("grader.diagram")
local lesson = require("grader.lesson")
local native = require("grader.native")
local suites = require("grader.suite")
local verify = require("grader.verify")

---@class AuditRequest
---@field root string
---@field ids string[]
---@field seed integer
---@field bless boolean
---@field mutate boolean
---@field report fun(finding: table)

local audit = {}

--- A reference that is still true is left alone, so that blessing makes no needless changes.
---@param suite Suite
---@return string
local function bless(suite)
  local task = suite.task
  local made = diagram.fresh(task, suite.cases[1])
  local drawing = made.given .. made.expected
  local read, sheet, same = pcall(native.look_like_file, task.reference, made.sheet, drawing)
  if read and same and sheet == made.sheet then
    return "unchanged"
  end
  native.write_reference(task.reference, made.sheet, drawing)
  return "drew " .. task.reference
end

---@param request AuditRequest
---@param id string
---@param inspect fun(finding: table, complain: Complain)
---@param quiet? boolean Report only faults.
local function examine(request, id, inspect, quiet)
  local finding = { id = id, faults = {} }
  local finished, failure = pcall(inspect, finding, function(path, at, text)
    table.insert(finding.faults, native.locate(path, at, text))
  end)
  if not finished and type(failure) ~= "table" then
    error(failure, 0)
  elseif not finished then
    table.insert(finding.faults, failure.fault)
  end
  if not quiet or #finding.faults > 0 then
    request.report(finding)
  end
end

--- What audit_run calls.
---@param request AuditRequest
function audit.run(request)
  local units, taken = course.source(request.root).units, {}
  local chosen = course.selection(request.ids, units)
  for _, unit in ipairs(units) do
    if chosen(unit) then
      examine(request, unit.id, function()
        course.unit_title(unit)
      end, true)
    end
    for _, step in ipairs(unit.steps) do
      if not chosen(unit, step) then
        taken[step.id:lower()] = step.path
      elseif not (step.lesson and request.bless) then
        examine(request, step.id, function(finding, complain)
          course.claim(step, taken)
          if step.lesson then
            finding.note = lesson.check(step.path, complain)
          elseif request.bless and step.borrowed then
            finding.note = "built in"
          elseif request.bless then
            finding.note = bless(suites.prepare(step.path, request.seed))
          else
            verify.exercise(
              suites.prepare(step.path, request.seed),
              request.mutate,
              finding,
              complain
            )
          end
        end)
      end
    end
  end
end

return audit
