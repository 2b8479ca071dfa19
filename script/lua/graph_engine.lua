-- Computes nodes when they are needed, and makes them stale when what they need changes. Both walks
-- keep their own stack, so a chain may be of any length. Whatever is downstream of a stale node is
-- stale too, which lets each walk stop early.

local output = require("script.graph_output")
local primitives = require("script.primitives")

--- What was declared. It never changes, so graphs share it.
---@class Rule
---@field name string
---@field needs string[]
---@field line integer
---@field compute? function Missing for an input.
---@field replicate? fun(compute: function, values: any[], place: integer[]): any
---@field sink? boolean It draws the node of its name, and has no name of its own.
---@field param? { usual: any, range: table? } It is an input that can be set from outside.

---@class Node
---@field rule Rule
---@field value any
---@field state "ok"|"failed"|"blocked"|false False while it is stale.
---@field cause? Cause
---@field owner? Owner
---@field round integer When it last changed.
---@field read? boolean The script has had its value.
---@field heard? boolean The script has been told that it fails.
---@field showed? boolean It has drawn or reported, so it is kept up to date.
---@field inherited? boolean It may be declared again.
---@field fixed? boolean The script has set it, whatever was set from outside.
---@field owed? integer Steps that it earns when it is first computed.
---@field gone? boolean Another has taken its name.

---@class Cause
---@field node Node Where the trouble began.
---@field problem? Problem What its function raised.
---@field place? integer[] The item at which that was.
---@field missing? string
---@field cycle? string

---@class Graph
---@field nodes table<string, Node>
---@field order Node[]
---@field users table<string, Node[]>
---@field waiting Node[] Those whose output is missing from the drawing.
---@field recomputed string[]
---@field round integer
---@field creator? Owner
---@field busy Node|false
---@field values any[] Room for a function's arguments.
---@field spare? Owner One that owns nothing, and so can serve again.
---@field template? "used"|"extended"

local engine = {}

local NONE, MOST_LISTED = {}, 30

---@param graph Graph
---@param node Node
---@param run Run
function engine.reset(graph, node, run)
  local owner = node.owner
  if node.rule.sink or node.showed or owner and owner.shows then
    node.showed, graph.waiting[#graph.waiting + 1] = true, node
    output.withdraw(run, owner)
  end
  node.state, node.value = false, nil
  if owner or node.cause then
    node.cause, node.owner = nil, nil
  end
end

--- Makes all that depends on a name stale.
---@param graph Graph
---@param name string
---@param run Run
---@return boolean read Whether the script has had any of their values.
function engine.invalidate(graph, name, run)
  local stack, top, read = { name }, 1, false
  while top > 0 do
    local users = graph.users[stack[top]] or NONE
    top = top - 1
    for i = 1, #users do
      local user = users[i]
      if user.state and not user.gone then
        engine.reset(graph, user, run)
        read = read or user.read or false
        if not user.rule.sink then
          top = top + 1
          stack[top] = user.rule.name
        end
      end
    end
  end
  return read
end

--- Gives inputs new values, as one change. A table may have changed inside, so it always counts.
---@param graph Graph
---@param inputs Node[]
---@param values any[]
---@param run Run
---@return boolean read Whether the script has had any value that this outdates.
function engine.change(graph, inputs, values, run)
  local read = false
  graph.round, graph.recomputed = graph.round + 1, {}
  for i, node in ipairs(inputs) do
    local old, new = node.value, values[i]
    local same = rawequal(old, new)
      and type(new) ~= "table"
      and (type(new) ~= "number" or math.type(old) == math.type(new))
    if not same then
      node.value, node.round = new, graph.round
      read = engine.invalidate(graph, node.rule.name, run) or node.read or read
    end
  end
  return read
end

--- Everything that the node needs has been seen to.
---@param graph Graph
---@param node Node
---@param run Run
local function compute(graph, node, run)
  local rule, values = node.rule, graph.values
  local needs = rule.needs
  for i = 1, #needs do
    local need = graph.nodes[needs[i]]
    if not need then
      node.state, node.cause = "failed", { node = node, missing = rule.needs[i] }
      return
    elseif need.cause then
      node.state, node.cause = "blocked", need.cause
      return
    end
    values[i] = need.value
  end
  if node.owed then
    node.owed = primitives.earn(node.owed)
  end
  local outer, place, fine, result = run.owner, rule.replicate and {}
  local owner = graph.spare or { parent = graph.creator }
  node.round, graph.busy = graph.round, node
  output.switch(run, owner)
  if place then
    fine, result = primitives.attempt(rule.replicate, { rule.compute, values, place }, 3)
  else
    fine, result = primitives.attempt(rule.compute, values, #needs)
  end
  output.switch(run, outer)
  graph.busy, graph.spare = false, owner
  if owner.shows or owner.held then
    node.owner, graph.spare = owner, nil
  end
  if not rule.sink then
    graph.recomputed[#graph.recomputed + 1] = rule.name
  end
  if fine then
    node.state, node.value = "ok", result
    return
  end
  local problem = type(result) == "table" and result or { text = tostring(result) }
  if problem.line == primitives.line() then
    problem.line = nil -- That is the line that asked for a value, and no part of this node.
  end
  node.state, node.cause = "failed", { node = node, problem = problem, place = place }
  output.withdraw(run, node.owner)
end

---@param stack Node[]
---@param first integer
---@param last integer
---@return string
local function list_cycle(stack, first, last)
  local names = {}
  for i = first, math.min(last, first + MOST_LISTED - 1) do
    names[#names + 1] = stack[i].rule.name
  end
  if last - first >= MOST_LISTED then
    names[#names + 1] = ("(%d more)"):format(last - first + 1 - MOST_LISTED)
  end
  return table.concat(names, " -> ") .. " -> " .. names[1]
end

--- Brings a node up to date, with all that it needs. A failure is recorded, and not raised.
---@param graph Graph
---@param wanted Node
---@param run Run
function engine.pull(graph, wanted, run)
  if wanted.state or wanted.gone then
    return
  end
  local needs, ready = wanted.rule.needs, true
  for i = 1, #needs do
    ready = ready and (graph.nodes[needs[i]] or NONE).state
  end
  if ready then
    return compute(graph, wanted, run)
  end
  local stack, seen, depths, top = { wanted }, { 0 }, { [wanted] = 1 }, 1
  while top > 0 do
    local node = stack[top]
    seen[top] = seen[top] + 1
    local name = node.rule.needs[seen[top]]
    local need = graph.nodes[name]
    if not name then
      top, depths[node] = top - 1, nil
      if node.cause then
        node.state = "failed"
      else
        compute(graph, node, run)
      end
    elseif need and depths[need] then
      node.cause = node.cause or { node = node, cycle = list_cycle(stack, depths[need], top) }
    elseif need and not need.state then
      top = top + 1
      stack[top], seen[top], depths[need] = need, 0, top
    end
  end
end

--- Brings the drawing up to date, or with `everything` every node.
---@param graph Graph
---@param run Run
---@param everything? boolean
function engine.refresh(graph, run, everything)
  output.sweep(run)
  local nodes = everything and graph.order or graph.waiting
  graph.waiting = {}
  for i = 1, #nodes do
    engine.pull(graph, nodes[i], run)
  end
  output.sweep(run)
end

---@param graph Graph
---@param name string
---@return string
function engine.no_such_name(graph, name)
  local near = primitives.suggest(name, graph.nodes)
  return ("the graph has nothing called '%s'%s"):format(
    name,
    near == "" and "." or ("; did you mean '%s'?"):format(near)
  )
end

--- Words are made only when someone asks, since most failures are never read.
---@param graph Graph
---@param cause Cause
---@param run Run
---@return string text
---@return integer line
function engine.explain(graph, cause, run)
  local rule, problem = cause.node.rule, cause.problem
  if cause.cycle then
    local text = "these nodes form a cycle, each needing the next: %s. Remove one of the links."
    return text:format(cause.cycle), rule.line
  elseif not cause.text then
    local place = cause.place or NONE
    cause.text = ("%s '%s' failed%s: %s"):format(
      rule.sink and "drawing" or "node",
      rule.name,
      place[1] and " at item " .. table.concat(place, ", ") or "",
      problem and require("script.explain").error(problem, run.source or "").text
        or engine.no_such_name(graph, cause.missing)
    )
  end
  return cause.text, problem and problem.line or rule.line
end

--- Raises a failure, at the line where it began.
---@param graph Graph
---@param cause Cause
---@param run Run
function engine.raise(graph, cause, run)
  local text, line = engine.explain(graph, cause, run)
  local _, file = primitives.line()
  cause.node.heard = true
  error(line > 0 and ("%s:%d: %s"):format(file, line, text) or text, 0)
end

---@param graph Graph
---@param unheard? boolean Passes over failures that the script knows of.
---@return Cause?
function engine.first_failure(graph, unheard)
  for _, node in ipairs(graph.order) do
    if node.state == "failed" and not node.gone and not (unheard and node.heard) then
      return node.cause
    end
  end
  return nil
end

return engine
