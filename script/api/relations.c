/* Where shapes meet and how near they come. */
#include <stdlib.h>

#include "geometry/relation.h"
#include "geometry/solid/distance.h"
#include "geometry/solid/measure.h"
#include "script/api/solids/reading.h"
#include "script/api/subjects.h"
#include "script/arguments.h"
#include "script/budget.h"

static int64_t sides(const Shape *shape) {
    return shape_has_path(shape) ? (int64_t)shape->path.count : 1;
}

static void charge_pair(lua_State *lua) {
    budget_charge(lua, 40 * sides(value_test(lua, 1)) * sides(value_test(lua, 2)));
}

static bool either_is(lua_State *lua, ShapeKind kind) {
    return value_test(lua, 1)->kind == kind || value_test(lua, 2)->kind == kind;
}

static void require_pair(lua_State *lua, GeometryStatus status, const char *advice) {
    if (status == GEOMETRY_UNSUPPORTED) {
        if (either_is(lua, SHAPE_VECTOR)) {
            advice = "A vector has no place: use a point, or line(p, v).";
        } else if (either_is(lua, SHAPE_REGION) && !either_is(lua, SHAPE_SOLID)) {
            advice = "Use the region's .outline and .holes, which are polygons.";
        }
        const char *first = value_describe(lua, 1);
        value_error(lua, "this does not work between %s and %s. %s", first, value_describe(lua, 2),
                    advice);
    }
    value_require(lua, status);
}

static bool is_solid(lua_State *lua, int index) {
    const Shape *shape = value_test(lua, index);
    return shape ? shape->kind == SHAPE_SOLID : lua_istable(lua, index);
}

static int solid_crossings(lua_State *lua, int solid) {
    Crossings found = {0};
    Held *held = solids_hold(lua);
    GeometryStatus status = solid_hits(&held->context, value_test(lua, solid)->solid.tree,
                                       value_test(lua, 3 - solid), &found);
    held->block.bytes = found.points;
    solids_settle(lua, held, status == GEOMETRY_UNSUPPORTED ? GEOMETRY_OK : status);
    require_pair(lua, status,
                 either_is(lua, SHAPE_PLANE)
                     ? "To cut with a plane, use section(solid, plane)."
                     : "A solid can be crossed by a line, a ray or a segment.");
    value_push_points(lua, found.points, found.count);
    solids_clear(held);
    return 1;
}

static bool is_sphere(lua_State *lua, int index) {
    const Shape *shape = value_test(lua, index);
    return shape && shape->kind == SHAPE_SPHERE;
}

static int intersect(lua_State *lua) {
    if (is_solid(lua, 1) || is_solid(lua, 2) || (is_sphere(lua, 1) && is_sphere(lua, 2))) {
        return reading_combine(lua, SOLID_INTERSECT);
    }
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
    if (is_solid(lua, 1) || is_solid(lua, 2)) {
        return solid_crossings(lua, is_solid(lua, 1) ? 1 : 2);
    }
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
    require_pair(lua, status,
                 either_is(lua, SHAPE_SURFACE)
                     ? "Cross a surface with a line, ray or segment, or use s:section(plane)."
                     : "For points and planes, use intersect(a, b).");
    value_require(lua, kept->failed ? GEOMETRY_NO_MEMORY : GEOMETRY_OK);
    return value_push_points(lua, (const void *)kept->data, found.count);
}

static Segment solid_bridge(lua_State *lua) {
    Segment bridge = {0};
    Held *held = solids_hold(lua);
    GeometryStatus status =
        solid_closest(&held->context, value_test(lua, 1), value_test(lua, 2), &bridge);
    bool misused = status == GEOMETRY_UNSUPPORTED || status == GEOMETRY_NO_VOLUME;
    solids_settle(lua, held, misused ? GEOMETRY_OK : status);
    if (status == GEOMETRY_NO_VOLUME) {
        reading_refuse_empty(lua);
    }
    require_pair(lua, status,
                 "Measure from a solid to a point, line, ray, segment, polyline, plane or solid.");
    return bridge;
}

static Segment shortest_bridge(lua_State *lua) {
    if (either_is(lua, SHAPE_SOLID)) {
        return solid_bridge(lua);
    }
    charge_pair(lua);
    Segment bridge = {0};
    Work work = value_work(lua);
    GeometryStatus status =
        relation_closest_counted(value_test(lua, 1), value_test(lua, 2), &work, &bridge);
    budget_charge(lua, work.spent);
    require_pair(lua, status,
                 "Measure from a point to a line, plane, outline, curve, surface or solid.");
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
    {"intersect(a: shape, b: shape) -> shape|nil\n"
     "intersect(a: solid|sphere|solid[], ...: solid|sphere|solid[]) -> solid",
     "The one thing that two points, lines, rays, segments or planes share, or nil if they do not "
     "meet; read its .kind to see what it is. It also finds where a line pierces a polygon. Of "
     "solids, or lists of them, it gives the space that is in all, which may be an empty solid.",
     "print(intersect(line(point(1, 2, 5), Z), plane(ORIGIN, Z))) --> point(1, 2, 0)\n"
     "print(intersect(line(point(1, 2, 5), X), plane(ORIGIN, Z))) --> nil",
     intersect},
    {"crossings(a: shape, b: shape) -> point[]",
     "The points where two things cross or touch, such as a line and a circle, sphere, polygon or "
     "solid. "
     "They come in order along the line, and the list may be empty.",
     "print(crossings(line(ORIGIN, X), circle(ORIGIN, 2))) --> {point(-2, 0, 0), point(2, 0, 0)}",
     crossings},
    {"closest(a: shape, b: shape) -> point, point",
     "Two points, the first on a and the second on b, that are as near each other as can be.",
     "local _, foot = closest(point(3, 4), line(ORIGIN, X))\nprint(foot) --> point(3, 0, 0)",
     closest},
    {"distance(a: shape, b: shape) -> number",
     "The shortest distance between two things; 0 if they meet, or if one is inside a solid.",
     "print(distance(point(3, 4), line(ORIGIN, X))) --> 4.0", distance},
    {0}};
