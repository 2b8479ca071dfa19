/* Where shapes meet and how near they come. */
#include <stdlib.h>

#include "geometry/relation.h"
#include "script/api/subjects.h"
#include "script/arguments.h"
#include "script/budget.h"

static int64_t sides(const Shape *shape) {
    return shape_has_path(shape) ? (int64_t)shape->path.count : 1;
}

static void charge_pair(lua_State *lua) {
    budget_charge(lua, 40 * sides(value_test(lua, 1)) * sides(value_test(lua, 2)));
}

static void require_pair(lua_State *lua, GeometryStatus status, const char *advice) {
    if (status == GEOMETRY_UNSUPPORTED) {
        bool vector =
            value_test(lua, 1)->kind == SHAPE_VECTOR || value_test(lua, 2)->kind == SHAPE_VECTOR;
        const char *first = value_describe(lua, 1);
        value_error(lua, "this does not work between %s and %s. %s", first, value_describe(lua, 2),
                    vector ? "A vector has no place: use a point, or line(p, v)." : advice);
    }
    value_require(lua, status);
}

static int intersect(lua_State *lua) {
    charge_pair(lua);
    bool meet = false;
    Shape shared;
    require_pair(lua, relation_intersect(value_test(lua, 1), value_test(lua, 2), &meet, &shared),
                 "For round things and outlines, crossings(a, b) gives a list of points.");
    if (!meet) {
        lua_pushnil(lua);
        return 1;
    }
    return value_push(lua, shared);
}

static int crossings(lua_State *lua) {
    charge_pair(lua);
    Crossings found = {0};
    Work work = value_work(lua);
    GeometryStatus status =
        relation_crossings_counted(value_test(lua, 1), value_test(lua, 2), &work, &found);
    Buffer *kept = &host_of(lua)->scratch;
    buffer_truncate(kept, 0);
    buffer_add(kept, found.points, found.count * sizeof(Vector));
    free(found.points);
    budget_charge(lua, work.spent);
    require_pair(lua, status, "For points and planes, use intersect(a, b).");
    value_require(lua, kept->failed ? GEOMETRY_NO_MEMORY : GEOMETRY_OK);
    return value_push_points(lua, (const void *)kept->data, found.count);
}

static Segment shortest_bridge(lua_State *lua) {
    charge_pair(lua);
    Segment bridge = {0};
    Work work = value_work(lua);
    GeometryStatus status =
        relation_closest_counted(value_test(lua, 1), value_test(lua, 2), &work, &bridge);
    budget_charge(lua, work.spent);
    require_pair(lua, status, "Measure from a point, line, ray, segment or plane.");
    return bridge;
}

static int closest(lua_State *lua) {
    Segment bridge = shortest_bridge(lua);
    value_push_point(lua, bridge.from);
    return 1 + value_push_point(lua, bridge.to);
}

static int distance(lua_State *lua) {
    Segment bridge = shortest_bridge(lua);
    return value_push_number(lua, vector_distance(bridge.from, bridge.to));
}

const Entry relations_entries[] = {
    {"intersect(a: shape, b: shape) -> shape|nil",
     "The one thing that two points, lines, rays, segments or planes share, or nil if they do not "
     "meet; read its .kind to see what it is. It also finds where a line pierces a polygon.",
     "print(intersect(line(point(1, 2, 5), Z), plane(ORIGIN, Z))) --> point(1, 2, 0)\n"
     "print(intersect(line(point(1, 2, 5), X), plane(ORIGIN, Z))) --> nil",
     intersect},
    {"crossings(a: shape, b: shape) -> point[]",
     "The points where two things cross or touch, such as a line and a circle, sphere or polygon. "
     "They come in order along the line, and the list may be empty.",
     "print(crossings(line(ORIGIN, X), circle(ORIGIN, 2))) --> {point(-2, 0, 0), point(2, 0, 0)}",
     crossings},
    {"closest(a: shape, b: shape) -> point, point",
     "Two points, the first on a and the second on b, that are as near each other as can be.",
     "local _, foot = closest(point(3, 4), line(ORIGIN, X))\nprint(foot) --> point(3, 0, 0)",
     closest},
    {"distance(a: shape, b: shape) -> number",
     "The shortest distance between two things; 0 if they meet.",
     "print(distance(point(3, 4), line(ORIGIN, X))) --> 4.0", distance},
    {0}};
