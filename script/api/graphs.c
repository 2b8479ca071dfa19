/* Parametric graphs, which are written in script/lua/graph.lua. */
#include "script/api/subjects.h"
#include "script/written.h"

static int in_graph(lua_State *lua) {
    return written_call(lua, "script.graph");
}

#define ROOM                                                                                       \
    "local g = graph()\ng:input(\"width\", 4)\n"                                                   \
    "g:node(\"area\", {\"width\"}, function(width) return width * width end)\n"

const Entry graphs_entries[] = {
    {"graph() -> graph",
     "An empty model of named inputs and nodes, which may be declared in any order. A node is "
     "computed when it is needed, or else at the end of the script. After a change, only what lies "
     "downstream is computed again.",
     ROOM "print(g:get(\"area\")) --> 16", in_graph},
    {"graph:input(name: string, value: any, range?: table)",
     "Adds a value that the model starts from. A number, boolean, string, point or vector is also "
     "a param of that name, with that range, so it can be set from outside the script.",
     "local g = graph()\ng:input(\"height\", 3, {min = 2, max = 9})\n"
     "print(g:get(\"height\")) --> 3",
     in_graph},
    {"graph:node(name: string, needs: table, compute: function, options?: table)",
     "Adds a value that is computed from others: the function receives the values of the names in "
     "needs. What it draws or reports is replaced when it runs again. With the option replicate, "
     "it runs for each item of the lists that it needs: \"paired\" takes first with first, and "
     "\"combined\" takes every combination, giving a list of lists. The option whole names lists "
     "to leave whole, and depth says how many levels of lists within lists to go into.",
     "local g = graph()\ng:input(\"bays\", {1, 2})\ng:input(\"spans\", {10, 20})\n"
     "local function times(a, b) return a * b end\n"
     "g:node(\"pairs\", {\"bays\", \"spans\"}, times, {replicate = \"paired\"})\n"
     "g:node(\"all\", {\"bays\", \"spans\"}, times, {replicate = \"combined\"})\n"
     "print(g:get(\"pairs\")) --> {10, 40}\nprint(g:get(\"all\")) --> {{10, 20}, {20, 40}}",
     in_graph},
    {"graph:set(name: string, value: any)\ngraph:set(values: table)",
     "Changes an input, or several at once. Nodes downstream that draw or report are computed "
     "again at once, and the others when they are needed.",
     ROOM "g:set(\"width\", 5)\nprint(g:get(\"area\")) --> 25", in_graph},
    {"graph:get(name: string) -> any",
     "The value of an input or a node. If that node or one upstream fails, or is in a cycle, this "
     "is an error at the line where the trouble began.",
     ROOM "print(g:get(\"width\") + g:get(\"area\")) --> 20", in_graph},
    {"graph:show(name: string, style?: table|string)",
     "Draws a node's value, and keeps that drawing up to date. While the node fails it is left "
     "out, and the rest is still drawn.",
     "local g = graph()\ng:input(\"radius\", 2)\n"
     "g:node(\"pool\", {\"radius\"}, function(r) return circle(ORIGIN, r) end)\n"
     "g:show(\"pool\", \"blue\")",
     in_graph},
    {"graph:use(name: string, prototype: graph, links: table, options?: table)",
     "Adds a node that is a copy of another graph, as that now stands. Each link feeds one of the "
     "prototype's inputs from a name in this graph; its other inputs keep their values. The node's "
     "value is a table of all the copy's values, or the one named by the option output. It "
     "replicates as any node does. The prototype itself is no longer drawn.",
     ROOM "local house = graph()\nhouse:input(\"sizes\", {2, 3})\n"
          "house:use(\"rooms\", g, {width = \"sizes\"}, {replicate = \"paired\", output = "
          "\"area\"})\nprint(house:get(\"rooms\")) --> {4, 9}",
     in_graph},
    {"graph:extend() -> graph",
     "A new graph that starts with all of this one. Add to it, or declare one of its names again "
     "to replace that part. The original is no longer drawn.",
     ROOM "local tall = g:extend()\n"
          "tall:node(\"volume\", {\"area\"}, function(area) return area * 3 end)\n"
          "print(tall:get(\"volume\")) --> 48",
     in_graph},
    {"graph:update()",
     "Computes every node that is out of date, as the end of a script does. After that, the first "
     "failure is an error.",
     ROOM "g:update()\nprint(g:recomputed()) --> {\"area\"}", in_graph},
    {"graph:state(name: string) -> string, string",
     "Computes a node and says how that went: \"ok\", \"failed\", or \"blocked\" by a failure "
     "upstream. The reason comes second.",
     ROOM "g:set(\"width\", true)\nlocal state = g:state(\"area\")\nprint(state) --> failed",
     in_graph},
    {"graph:recomputed() -> table",
     "The names of the nodes whose functions have run since the last set, in the order that they "
     "ran.",
     ROOM "g:update()\ng:set(\"width\", 4)\ng:update()\nprint(g:recomputed()) --> {}", in_graph},
    {"graph:names() -> table", "The names of the inputs and nodes, in the order of declaring.",
     ROOM "print(g:names()) --> {\"width\", \"area\"}", in_graph},
    {"graph:needs(name: string) -> table", "The names that a node is computed from.",
     ROOM "print(g:needs(\"area\")) --> {\"width\"}", in_graph},
    {0}};
