-- Answers script/model/model.c about the graphs and reports that the last script left behind, and
-- sets their inputs for it. That file reads the bytes that are packed here.

local primitives = require("script.primitives")
local public = require("script.public")

local STATES = { ok = 1, failed = 2, blocked = 3 }
local LONGEST = 200

---@param value any
---@return string
local function brief(value)
  local kind = type(value)
  if kind == "number" then
    return (math.type(value) == "integer" and "%d" or "%.5g"):format(value)
  elseif kind == "userdata" and (value.kind == "point" or value.kind == "vector") then
    local function tidy(number)
      return math.abs(number) < 1e-12 and 0 or number
    end
    return ("(%.3g, %.3g, %.3g)"):format(tidy(value.x), tidy(value.y), tidy(value.z))
  elseif kind == "table" and rawlen(value) > 0 then
    return "list of " .. rawlen(value)
  elseif kind == "string" or kind == "boolean" then
    return tostring(value):sub(1, LONGEST)
  end
  return value == nil and "" or require("script.object").describe(value):sub(3)
end

---@param graphs Graph[]
---@return string
local function pack_network(graphs)
  local nodes, links, numbers = {}, {}, {}
  for _, graph in ipairs(graphs) do
    for _, node in ipairs(graph.order) do
      local rule = node.rule
      if not node.gone and not rule.sink then
        numbers[node] = #nodes
        nodes[#nodes + 1] = string.pack(
          "s8s8jBBB",
          rule.name:sub(1, LONGEST),
          brief(node.value),
          rule.line,
          STATES[node.state] or 0,
          rule.compute and 0 or 1,
          graph.round > 1 and node.round == graph.round and 1 or 0
        )
      end
    end
    for _, node in ipairs(graph.order) do
      for i = 1, numbers[node] and #node.rule.needs or 0 do
        local from = numbers[graph.nodes[node.rule.needs[i]]]
        links[#links + 1] = from and string.pack("jj", from, numbers[node])
      end
    end
  end
  return string.pack("jj", #nodes, #links) .. table.concat(nodes) .. table.concat(links)
end

--- The value that a run with this setting would give the input.
---@param rule Rule
---@param text string
---@return any
local function convert(rule, text)
  local settings = primitives.settings()
  settings[rule.name] = text
  local fine, value = pcall(public.param, rule.name, rule.param.usual, rule.param.range)
  settings[rule.name] = nil
  return not fine and error(value:gsub("^param: ", ""), 0) or value
end

--- Sets inputs, and leaves the whole drawing as it then is.
---@param run Run
---@param settings string[] Names and values in turn.
---@return boolean exact False if only running the script again would give the right result.
local function propagate(run, settings)
  local engine, changes, found = require("script.graph_engine"), {}, {}
  for _, graph in ipairs(run.graphs) do
    local change = { graph = graph }
    for i = 1, #settings, 2 do
      local node = graph.nodes[settings[i]]
      if node and node.rule.param then
        if node.fixed or node.read or graph.template == "used" then
          return false
        end
        change.values, found[i] = change.values or {}, true
        table.insert(change, node)
        change.values[#change] = convert(node.rule, settings[i + 1])
      end
    end
    changes[#changes + 1] = change
  end
  for i = 1, #settings, 2 do
    if not found[i] then
      return false
    end
  end
  primitives.restore(table.unpack(run.saved))
  run.saved = nil
  for _, change in ipairs(changes) do
    if engine.change(change.graph, change, change.values, run) then
      return false
    end
  end
  for _, graph in ipairs(run.graphs) do
    engine.refresh(graph, run, not graph.template)
  end
  run.saved = { primitives.save() }
  return true
end

---@param detail string "network", or "reports" to leave that out; or "schedule" for that alone.
---@param ... string Settings: names and values in turn.
---@return string?
local function answer(detail, ...)
  local run = primitives.run()
  if detail == "schedule" then
    return require("script.schedule").packed(run.parts or {})
  elseif not run.pieces then
    return nil
  end
  local exact = ... ~= nil and run.saved and propagate(run, { ... })
  local engine, graphs, text, line = require("script.graph_engine"), {}, nil, 0
  for _, graph in ipairs(run.graphs) do
    local cause = not graph.template and not text and engine.first_failure(graph)
    if cause then
      text, line = engine.explain(graph, cause, run)
    end
    graphs[#graphs + 1] = not graph.template and graph or nil
  end
  local reports = require("script.graph_output").reports(run)
  local parts = { string.pack("Bs8jj", exact and 1 or 0, text or "", line, #reports) }
  for _, each in ipairs(reports) do
    parts[#parts + 1] = string.pack("s8s8d", each.name, each.text, each.number or math.huge)
  end
  return table.concat(parts) .. pack_network(detail == "network" and graphs or {})
end

--- Gives what stands for a compiled script: a chunk, which gives a reader of the function to call.
---@return function
return function()
  local environment = {} -- The worker replaces a chunk's first upvalue.
  return function()
    return environment and function()
      return answer
    end
  end
end
