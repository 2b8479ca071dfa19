-- graph() and its methods. script/api/graphs.c says what each does.

local engine = require("script.graph_engine")
local object = require("script.object")
local output = require("script.graph_output")
local primitives = require("script.primitives")
local public = require("script.public")

local methods = {}

local SETTABLE = { number = true, boolean = true, string = true, point = true, vector = true }
local OPTIONS = { replicate = true, whole = true, depth = true, output = "use" }
local NONE = {}

-- 100,000 nodes take more than the work limit, so a large graph earns steps back.
local LARGE, EARNED_BY_DECLARING, EARNED_BY_COMPUTING = 5000, 200, 450

---@param method string
---@param text string
---@param ... any
local function refuse(method, text, ...)
  error(method .. ": " .. text:format(...), 0)
end

--- A node that asked its own graph would depend on something that the graph knows nothing of.
---@param graph Graph
---@param method string
---@return Run
local function enter(graph, method)
  if graph.busy then
    local text = "a node cannot use its own graph. List what it needs after its name, and take the "
      .. "values as its function's arguments."
    refuse(method, text)
  end
  return output.run()
end

---@param graph Graph
---@param method string
---@param name string
---@return Node
local function find(graph, method, name)
  return graph.nodes[name] or refuse(method, "%s", engine.no_such_name(graph, name))
end

--- Computes what nobody asked for, and only then raises a failure that the script never heard of.
---@param run Run
local function finish(run)
  if not run.whole then
    return output.forget(run)
  end
  for _, graph in ipairs(run.graphs) do
    if not graph.template then
      engine.refresh(graph, run, true)
    end
  end
  run.saved = { primitives.save() }
  for _, graph in ipairs(run.graphs) do
    local cause = not graph.template and engine.first_failure(graph, true)
    if cause then
      engine.raise(graph, cause, run)
    end
  end
end

---@param run Run
---@return Graph
local function new_graph(run)
  local graph = { nodes = {}, order = {}, users = {}, waiting = {}, recomputed = {}, round = 1 }
  graph.values, graph.creator, run.finish = {}, run.owner, finish
  if run.owner then
    run.owner.held = true
  elseif run.whole then
    run.graphs[#run.graphs + 1] = graph
  end
  return graph
end

---@param graph Graph
---@param rule Rule
---@param value any Of an input.
---@return Node
local function add(graph, rule, value)
  local node = { rule = rule, state = false, value = nil, round = 0 }
  if not rule.compute then
    node.state, node.value = "ok", value
  end
  graph.order[#graph.order + 1] = node
  if #graph.order > LARGE then
    node.owed = EARNED_BY_COMPUTING
    primitives.earn(EARNED_BY_DECLARING)
  end
  if rule.sink then
    graph.waiting[#graph.waiting + 1] = node
  else
    graph.nodes[rule.name] = node
  end
  for i = 1, #rule.needs do
    local users = graph.users[rule.needs[i]]
    if users then
      users[#users + 1] = node
    else
      graph.users[rule.needs[i]] = { node }
    end
  end
  return node
end

---@param graph Graph
---@param method string
---@param rule Rule
---@param value any
local function declare(graph, method, rule, value)
  local run, old = enter(graph, method), graph.nodes[rule.name]
  if old and not old.inherited then
    local text = "the graph already has '%s', from line %d. Choose another name%s."
    local or_set = old.rule.compute and "" or ", or change its value with set"
    refuse(method, text, rule.name, old.rule.line, or_set)
  elseif old then
    engine.reset(graph, old, run)
    old.gone = true
  end
  rule.line = primitives.line()
  add(graph, rule, value)
  if graph.users[rule.name] then
    engine.invalidate(graph, rule.name, run)
  end
  if run.sweep_from then
    output.sweep(run)
  end
end

---@param graph Graph
---@param method string
---@param rule Rule
---@param options? table
local function declare_node(graph, method, rule, options)
  for i = 1, #rule.needs do
    if type(rule.needs[i]) ~= "string" then
      local text = 'what a node needs is given by name, in quotes like "width", and not as %s.'
      refuse(method, text, object.describe(rule.needs[i]))
    end
  end
  if options then
    for key in pairs(options) do
      if OPTIONS[key] ~= true and OPTIONS[key] ~= method then
        local more = method == "use" and ", output" or ""
        refuse(method, "there is no option '%s'. Choose from replicate, whole, depth%s.", key, more)
      end
    end
    local fine, replicate = pcall(require("script.graph_replicate"), rule.needs, options)
    rule.replicate = not fine and refuse(method, "%s", replicate) or replicate
  end
  declare(graph, method, rule)
end

--- Takes a graph's rules and inputs as they stand. It is then a template, and shows nothing itself.
---@param graph Graph
---@param method string
---@return { rule: Rule, value: any }[]
local function take_template(graph, method)
  local run, parts = enter(graph, method), {}
  for _, node in ipairs(graph.order) do
    if node.rule.compute then
      engine.reset(graph, node, run)
    end
    if not node.gone then
      parts[#parts + 1] = { rule = node.rule, value = node.value, fixed = node.fixed }
    end
  end
  graph.waiting = {}
  graph.template = (method == "use" or graph.template == "used") and "used" or "extended"
  output.sweep(run)
  return parts
end

---@param parts { rule: Rule, value: any }[]
---@param run Run
---@return Graph
local function copy_of(parts, run)
  local graph = new_graph(run)
  for i = 1, #parts do
    local node = add(graph, parts[i].rule, parts[i].value)
    node.inherited, node.fixed = true, parts[i].fixed
  end
  return graph
end

---@param graph Graph
---@param method string
---@param name any
---@return Node
local function find_input(graph, method, name)
  local node = find(graph, method, tostring(name))
  if node.rule.compute then
    refuse(method, "'%s' is a node, whose value is computed. Only an input can be given one.", name)
  end
  return node
end

---@return table
function methods.graph()
  return object.new("graph", new_graph(output.run()))
end

---@param graph Graph
---@param name string
---@param value any
---@param range? table
function methods.input(graph, name, value, range)
  local run, rule = output.run(), { name = name, needs = NONE }
  if value == nil then
    refuse("input", "'%s' needs a value to start with, as in g:input(\"%s\", 1).", name, name)
  elseif not run.owner and SETTABLE[type(value) == "userdata" and value.kind or type(value)] then
    local fine, given = pcall(run.param or public.param, name, value, range)
    rule.param = { usual = value, range = range }
    value = not fine and refuse("input", "%s", given:gsub("^param: ", "")) or given
  end
  declare(graph, "input", rule, value)
end

---@param graph Graph
---@param name string
---@param needs string[]
---@param compute function
---@param options? table
function methods.node(graph, name, needs, compute, options)
  if #needs == 0 and next(needs) ~= nil then
    refuse("node", 'what a node needs is a plain list of names, like {"width", "depth"}.')
  end
  local rule = { name = name, needs = { needs[1] }, compute = compute, line = 0 }
  for i = 2, #needs do
    rule.needs[i] = needs[i]
  end
  declare_node(graph, "node", rule, options)
end

---@param graph Graph
---@param name string
---@param prototype table
---@param links table<string, string>
---@param options? table
function methods.use(graph, name, prototype, links, options)
  prototype = object.state(prototype)
  if prototype == graph then
    refuse("use", "a graph cannot be a node of itself. Make the prototype a graph of its own.")
  end
  local inputs, needs, wanted = {}, {}, options and options.output
  for input, need in pairs(links) do
    if type(input) ~= "string" then
      refuse("use", 'say which input gets which value, like {width = "bay_width"}.')
    end
    inputs[#inputs + 1], needs[#needs + 1] = find_input(prototype, "use", input).rule.name, need
  end
  wanted = wanted and find(prototype, "use", tostring(wanted)).rule.name
  local parts = take_template(prototype, "use")
  local function compute(...)
    local run, given, values = output.run(), { ... }, {}
    local instance = copy_of(parts, run)
    for i = 1, #inputs do
      instance.nodes[inputs[i]].value = given[i]
    end
    methods.update(instance)
    for _, node in ipairs(instance.order) do
      if not node.rule.sink then
        values[node.rule.name] = node.value
      end
    end
    if wanted then
      return values[wanted]
    end
    return values
  end
  declare_node(graph, "use", { name = name, needs = needs, compute = compute }, options)
end

---@param graph Graph
---@return table
function methods.extend(graph)
  return object.new("graph", copy_of(take_template(graph, "extend"), output.run()))
end

---@param graph Graph
---@param name string|table<string, any>
---@param value any
function methods.set(graph, name, value)
  local run, nodes, values = enter(graph, "set"), {}, {}
  if type(name) == "string" then
    if value == nil then
      refuse("set", "the new value of '%s' is missing, or nil.", name)
    end
    nodes[1], values[1] = find_input(graph, "set", name), value
  else
    for key, each in pairs(name) do
      nodes[#nodes + 1], values[#values + 1] = find_input(graph, "set", key), each
    end
  end
  for _, node in ipairs(nodes) do
    node.fixed = true
  end
  engine.change(graph, nodes, values, run)
  engine.refresh(graph, run)
end

---@param graph Graph
---@param method string
---@param name string
---@return Node
---@return Run
local function fetch(graph, method, name)
  local run, node = enter(graph, method), find(graph, method, name)
  engine.pull(graph, node, run)
  output.sweep(run)
  node.read = true
  return node, run
end

---@param graph Graph
---@param name string
---@return any
function methods.get(graph, name)
  local node, run = fetch(graph, "get", name)
  if node.cause then
    engine.raise(graph, node.cause, run)
  end
  return node.value
end

---@param graph Graph
---@param name string
---@return string
---@return string?
function methods.state(graph, name)
  local node, run = fetch(graph, "state", name)
  if not node.cause then
    return node.state
  end
  node.cause.node.heard = true
  return node.state, (engine.explain(graph, node.cause, run))
end

---@param graph Graph
---@param name string
---@param style? table|string
function methods.show(graph, name, style)
  local run = enter(graph, "show")
  local rule = { name = name, needs = { name }, sink = true }
  rule.line = primitives.line()
  function rule.compute(value)
    public.draw(value, style)
  end
  add(graph, rule)
  engine.refresh(graph, run)
end

---@param graph Graph
function methods.update(graph)
  local run = enter(graph, "update")
  engine.refresh(graph, run, true)
  local cause = engine.first_failure(graph)
  if cause then
    engine.raise(graph, cause, run)
  end
end

---@param graph Graph
---@return string[]
function methods.recomputed(graph)
  return table.move(graph.recomputed, 1, #graph.recomputed, 1, {})
end

---@param graph Graph
---@return string[]
function methods.names(graph)
  local names = {}
  for _, node in ipairs(graph.order) do
    names[#names + 1] = not node.gone and not node.rule.sink and node.rule.name or nil
  end
  return names
end

---@param graph Graph
---@param name string
---@return string[]
function methods.needs(graph, name)
  local needs = find(graph, "needs", name).rule.needs
  return table.move(needs, 1, #needs, 1, {})
end

return methods
