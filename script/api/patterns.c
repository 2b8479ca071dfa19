/* Tools for the patterns of parametric design. Most are written in script/lua/patterns.lua. */
#include <math.h>

#include "geometry/contour.h"
#include "script/api/subjects.h"
#include "script/arguments.h"
#include "script/budget.h"
#include "script/printing.h"
#include "script/written.h"

enum { USUAL_CELLS = 60, MOST_CELLS = 1000, STEPS_A_SAMPLE = 20 };

static int in_patterns(lua_State *lua) {
    return written_call(lua, "script.patterns");
}

static int in_reports(lua_State *lua) {
    return written_call(lua, "script.patterns_report");
}

static int in_seeker(lua_State *lua) {
    return written_call(lua, "script.patterns_seek");
}

static double field_value(void *context, Vector place) {
    lua_State *lua = context;
    budget_charge(lua, STEPS_A_SAMPLE);
    lua_pushvalue(lua, 1);
    value_push_point(lua, place);
    lua_call(lua, 1, 1);
    double value = lua_tonumber(lua, -1);
    if (lua_type(lua, -1) != LUA_TNUMBER || isnan(value)) {
        const char *found = isnan(value) ? "NaN (not a number)" : value_describe(lua, -1);
        value_push_point(lua, place);
        value_error(lua, "the field should return a number, but at %s it gives %s.",
                    printing_push(lua, -1), found);
    }
    lua_pop(lua, 1);
    return value;
}

static int contours(lua_State *lua) {
    Bounds box = bounds_include(bounds_include(bounds_empty(), arguments_vector(lua, 3)),
                                arguments_vector(lua, 4));
    double width = box.high.x - box.low.x, depth = box.high.y - box.low.y;
    double cells = luaL_optnumber(lua, 5, USUAL_CELLS), longer = fmax(width, depth);
    if (!(width > 0 && depth > 0 && isfinite(longer))) {
        return value_error(lua, "p and q should be opposite corners, different in both x and y.");
    }
    if (cells < 1 || cells > MOST_CELLS || cells != floor(cells)) {
        return value_error(lua, "cells should be a whole number from 1 to %d.", MOST_CELLS);
    }
    box.low.z = arguments_vector(lua, 3).z;
    Field field = {field_value,
                   lua,
                   box.low,
                   box.high,
                   (size_t)fmax(1, ceil(width / longer * cells)),
                   (size_t)fmax(1, ceil(depth / longer * cells)),
                   lua_tonumber(lua, 2)};
    Contours tracer = contours_start(&field, lua_newuserdatauv(lua, contours_room(&field), 0));
    lua_newtable(lua);
    Shape contour;
    for (lua_Integer count = 1; contours_next(&tracer, &contour); count++) {
        value_push(lua, contour);
        lua_rawseti(lua, -2, count);
    }
    return 1;
}

const Entry patterns_entries[] = {
    {"remap(x: number, low: number, high: number, from: number|point|vector, to: "
     "number|point|vector) -> any",
     "Carries x from one range to another: low gives from, high gives to, and the rest is in "
     "proportion, beyond the ends too.",
     "print(remap(15, 10, 20, 0, 3)) --> 1.5", in_patterns},
    {"clamp(x: number, low: number, high: number) -> number",
     "x if it is between the two others, or else the nearer of them.",
     "print(clamp(12, 0, 10)) --> 10", in_patterns},
    {"series(from: number|point|vector, to: number|point|vector, count: number) -> table",
     "A list of so many values in equal steps, with both ends among them.",
     "print(series(0, 1, 3)) --> {0, 0.5, 1}", in_patterns},
    {"point_grid(columns: number, rows: number, place: function) -> table",
     "A collection of points as a list of lists: grid[i][j] is place(u, v, i, j), where u goes "
     "from 0 to 1 with i, and v with j.",
     "local grid = point_grid(3, 2, function(u, v) return point(8 * u, 4 * v) end)\n"
     "print(grid[2][2]) --> point(4, 4, 0)",
     in_patterns},
    {"grid_cells(grid: table) -> table",
     "The cells between the points of a grid, in one list. Each is a list of its four corners in "
     "order, ready for polygon, starting with grid[i][j] and grid[i + 1][j].",
     "local cells = grid_cells(point_grid(4, 3, function(u, v) return point(u, v) end))\n"
     "draw(collect(cells, polygon))\nprint(#cells) --> 6",
     in_patterns},
    {"flatten(list: table) -> table", "All the items of lists within lists, in one list.",
     "print(flatten({{1, 2}, {3, {4}}})) --> {1, 2, 3, 4}", in_patterns},
    {"collect(list: table, make: function) -> table",
     "A list of what the function gives for each item. A nil is left out.",
     "print(collect({1, 2, 3}, function(n) return n * n end)) --> {1, 4, 9}", in_patterns},
    {"filter(list: table, test: function) -> table, table",
     "Selects the items for which the function gives true. The rest come as a second list.",
     "local tall, low = filter({2, 7, 9}, function(h) return h > 5 end)\n"
     "print(#tall .. \" and \" .. #low) --> 2 and 1",
     in_patterns},
    {"report(name: string, value: any) -> any",
     "Names a result of the model, for monge run to print and monge explore to set beside each "
     "variation. A later report of the same name replaces it. The value is also returned.",
     "local area = report(\"area\", 6 * 4)\nprint(area) --> 24", in_reports},
    {"tabulate(rows: table, columns?: table) -> string",
     "Lays out a list of rows as a table to print. A row is a table with named fields, or a list. "
     "Columns lists the fields to show, or the headings of rows that are lists.",
     "print(tabulate({{panel = \"A\", warp = 0.25}, {panel = \"B\", warp = 12}}))", in_reports},
    {"goal_seek(measure: function, target: number, low: number, high: number, tolerance?: number) "
     "-> number",
     "Finds an input from low to high for which the function gives the target, to within the "
     "tolerance (about a billionth of the target, unless given). If it finds none it gives nil, "
     "then the reason, then the input that came nearest.",
     "local function area(side) return side * side end\n"
     "print(string.format(\"%.3f\", goal_seek(area, 2, 0, 10))) --> 1.414\n"
     "local side = goal_seek(area, 200, 0, 10)\nprint(side) --> nil",
     in_seeker},
    {"contours(field: function, level: number, p: point, q: point, cells?: number) -> shape[]",
     "The outlines along which field(point) equals the level, in the rectangle with corners p and "
     "q, at the height of p. Each is a polygon, or a polyline if it leaves the rectangle, with the "
     "higher values on its left. The longer side has 60 cells unless given, and anything smaller "
     "than a cell may be missed.",
     "local function height(p) return 4 - p.x ^ 2 - p.y ^ 2 end\n"
     "local rings = contours(height, 0, point(-3, -3), point(3, 3))\n"
     "draw(rings)\nprint(#rings) --> 1",
     contours},
    {"metaballs(balls: table) -> function",
     "A field for contours, from a list of circles or spheres. Each adds (radius / distance) ^ 2, "
     "so at level 1 a ball on its own has its own outline, and near ones flow together.",
     "local field = metaballs({circle(ORIGIN, 2), circle(point(4.5, 0), 1.5)})\n"
     "print(#contours(field, 1, point(-4, -4), point(9, 4))) --> 1",
     in_patterns},
    {0}};
