-- Graphs compute what they must, and nothing more.

local function same(value, text)
  assert(tostring(value) == text, tostring(value))
end

local function fails(text, action, ...)
  local fine, message = pcall(action, ...)
  assert(not fine and message:find(text, 1, true), message)
end

local function add(a, b)
  return a + (b or 0)
end

do -- Random graphs, declared in random order, against plain evaluation and plain reachability.
  for _ = 1, 20 do
    local g, needs, runs, order, inputs = graph(), {}, {}, {}, { 1, 2, 3, 4 }
    for i = 1, 30 do
      needs[i] = i > 4 and { math.random(i - 1), math.random(i - 1) } or nil
      table.insert(order, math.random(i), i)
    end
    for _, i in ipairs(order) do
      if needs[i] then
        g:node("n" .. i, { "n" .. needs[i][1], "n" .. needs[i][2] }, function(a, b)
          runs[i] = (runs[i] or 0) + 1
          return a + 2 * b
        end)
      else
        g:input("n" .. i, inputs[i])
      end
    end
    g:update()
    for changed = 1, 4 do
      runs, inputs[changed] = {}, 10 + changed
      g:set("n" .. changed, inputs[changed])
      local values, downstream = { table.unpack(inputs) }, { [changed] = true }
      for i = 5, 30 do
        values[i] = values[needs[i][1]] + 2 * values[needs[i][2]]
        downstream[i] = downstream[needs[i][1]] or downstream[needs[i][2]]
      end
      for _, i in ipairs(order) do
        assert(g:get("n" .. i) == values[i])
      end
      for i = 5, 30 do
        assert(runs[i] == (downstream[i] and 1 or nil))
      end
    end
  end
end

do -- Failures, and recovery from them.
  local g = graph()
  g:node("root", { "x" }, function(x)
    return x >= 0 and x ^ 0.5 or error("below zero")
  end)
  g:node("after", { "root" }, add)
  g:node("beside", { "x", "flag" }, function(x, flag)
    return flag or x
  end)
  fails("nothing called 'x'", g.get, g, "after")
  g:input("x", -4)
  g:input("flag", false)
  fails("node 'root' failed: below zero", g.get, g, "after")
  assert(g:state("root") == "failed" and g:state("after") == "blocked" and g:get("beside") == -4)
  g:set({ x = 9, flag = false })
  assert(g:get("after") == 3 and g:state("root") == "ok")
  same(g:recomputed(), '{"root", "after"}')
  fails("did you mean 'after'", g.get, g, "aftre")
  fails("Only an input", g.set, g, "root", 1)
  fails("already has 'x'", g.input, g, "x", 1)
  fails("in quotes", g.node, g, "n", { 4 }, add)
  fails("no option 'replicat'", g.node, g, "n", {}, add, { replicat = "paired" })
  fails("colon", g.get, "x")
  g:node("nosy", {}, function()
    return g:get("x")
  end)
  fails("its own graph", g.get, g, "nosy")
end

do -- A cycle lists its own nodes and no others.
  local g = graph()
  g:node("tail", { "a" }, add)
  g:node("a", { "one", "b" }, add)
  g:node("b", { "c" }, add)
  g:node("c", { "a" }, add)
  g:node("me", { "me" }, add)
  g:input("one", 1)
  fails(": a -> b -> c -> a.", g.get, g, "tail")
  fails(": me -> me.", g.get, g, "me")
  local mended = g:extend()
  mended:input("c", 2)
  mended:input("me", 0)
  assert(mended:get("tail") == 3)
end

do -- Replication.
  local g = graph()
  g:input("xs", { 1, 2 })
  g:input("ys", { 10, 20, 30 })
  g:input("k", 100)
  g:node("grid", { "xs", "ys" }, add, { replicate = "combined" })
  g:node("raised", { "grid", "k" }, add, { replicate = "paired", depth = 2 })
  g:node("single", { "k", "k" }, add, { replicate = "paired" })
  g:node("uneven", { "xs", "ys" }, add, { replicate = "paired" })
  g:node("picked", { "ys", "xs" }, rawget, { replicate = "paired", whole = { "ys" } })
  g:node("rings", { "origin", "xs" }, circle, { replicate = "paired" })
  g:input("origin", ORIGIN)
  same(g:get("raised"), "{{111, 121, 131}, {112, 122, 132}}")
  same(g:get("single"), "200")
  same(g:get("picked"), "{10, 20}")
  fails("'xs' has 2 items and 'ys' has 3", g.get, g, "uneven")
  g:set("xs", { 1, -1 })
  fails("'rings' failed at item 2: circle:", g.get, g, "rings")
  g:set("xs", {})
  same(g:get("grid"), "{}")
end

do -- Prototypes nest and extend, and their copies are independent.
  local bay = graph()
  bay:input("span", 1)
  bay:input("margin", 5)
  bay:node("width", { "span", "margin" }, add)
  local wide = bay:extend()
  wide:input("margin", 50)
  wide:node("double", { "width", "width" }, add)
  local floor = graph()
  floor:input("size", 2)
  floor:use("plain", bay, { span = "size" })
  floor:use("grand", wide, { span = "size" }, { output = "double" })
  local tower = graph()
  tower:input("sizes", { 3, 4 })
  tower:use("floors", floor, { size = "sizes" }, { replicate = "paired" })
  same(tower:get("floors")[2], "{grand = 108, plain = {margin = 5, span = 4, width = 9}, size = 4}")
  assert(bay:get("width") == 6)
  same(bay:names(), '{"span", "margin", "width"}')
  fails("did you mean 'span'", tower.use, tower, "x", bay, { spam = "sizes" })
  fails("should be a graph", tower.use, tower, "x", {}, {})
  tower:set("sizes", { 1, true })
  fails("'floors' failed at item 2: node ", tower.get, tower, "floors")
end

print("checked")
