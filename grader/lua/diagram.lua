-- The diagram of a case, and how it is held against the reference picture.

local document = require("grader.document")
local native = require("grader.native")

---@class Diagram
---@field given string A drawing of the inputs.
---@field expected string A drawing of the right result.
---@field sheet string

local diagram = {}

-- How many more elements than twice the expected ones the judge will paint for an answer.
diagram.MOST_PAINTED = 120000

---@param value any
---@param style string
local function draw_plainly(value, style)
  if type(value) == "userdata" then
    draw(value, style)
  elseif type(value) == "table" then
    for _, item in pairs(value) do
      draw_plainly(item, style)
    end
  end
end

---@param task Exercise
---@return function
local function given_drawer(task)
  return task.diagram.given
    or function(...)
      for i, input in ipairs({ ... }) do
        if type(input) == "userdata" then
          draw(input, { label = task.inputs[i] })
        else
          draw_plainly(input, "black")
        end
      end
    end
end

---@param result any
local function draw_result(result)
  draw_plainly(result, "blue thick")
end

--- The expected diagram, framed on itself.
---@param task Exercise
---@param case Case
---@return Diagram
function diagram.fresh(task, case)
  local file = task.document
  local given = file:call("given", given_drawer(task), table.unpack(case.inputs))
  local expected = case.drawing
  if not task.draws then
    -- An author's drawer need not think of nil, which draws as nothing.
    expected = case.expected == nil and diagram.of_result(task, case, nil)
      or file:call(
        "answer",
        task.diagram.answer or draw_result,
        case.expected,
        table.unpack(case.inputs)
      )
  end
  return {
    given = given,
    expected = expected,
    sheet = native.sheet(task.diagram.views, given .. expected),
  }
end

--- The expected diagram. The example's is framed as its reference is, and must look like it.
---@param task Exercise
---@param case Case
---@return Diagram
function diagram.of_case(task, case)
  if not case.diagram then
    local made = diagram.fresh(task, case)
    if case.origin == "example" then
      local sheet, same =
        native.look_like_file(task.reference, made.sheet, made.given .. made.expected)
      if not same then
        document.fault(
          task.reference,
          nil,
          "the reference is stale: the solution no longer draws "
            .. "this. If the change was meant, run monge bless."
        )
      end
      made.sheet = sheet
    end
    case.diagram = made
  end
  return case.diagram
end

--- A drawing of any result at all. What the exercise cannot draw is drawn as it is, or not at all.
---@param task Exercise
---@param case Case
---@param result any
---@return string
function diagram.of_result(task, case, result)
  local drawer = task.diagram.answer or draw_result
  return native.within(document.WORK, drawer, result, table.unpack(case.inputs))
    or native.within(document.WORK, draw_result, result)
    or ""
end

---@param task Exercise
---@param case Case
---@param outcome Outcome
---@return string
function diagram.of_outcome(task, case, outcome)
  if task.draws then
    return native.restyle(outcome.drawing)
  end
  return outcome.kind == "done" and diagram.of_result(task, case, outcome.result) or ""
end

--- Whether a drawing of the example, with what is given, looks like the reference.
---@param task Exercise
---@param example Case
---@param drawing string
---@return boolean
function diagram.like_reference(task, example, drawing)
  local made = diagram.of_case(task, example)
  return (select(2, native.look_like_file(task.reference, made.sheet, made.given .. drawing)))
end

return diagram
