/* Clipping polygons, and Voronoi cells. */
#include <string.h>

#include "geometry/polygon/polygon.h"
#include "script/api/curves/operand.h"

/* Polygons wait in the host's scratch buffer, each after its count, where no error can lose them.
 */
static void keep_polygon(void *context, Path corners) {
    buffer_add(context, &corners.count, sizeof corners.count);
    buffer_add(context, corners.points, corners.count * sizeof(Vector));
}

static Buffer *empty_scratch(lua_State *lua) {
    buffer_truncate(&host_of(lua)->scratch, 0);
    return &host_of(lua)->scratch;
}

static int push_polygons(lua_State *lua, const Buffer *kept, GeometryStatus status) {
    value_require(lua, kept->failed ? GEOMETRY_NO_MEMORY : status);
    lua_newtable(lua);
    const char *next = kept->data;
    for (lua_Integer index = 1; kept->size > 0 && next < kept->data + kept->size; index++) {
        Shape polygon = {.kind = SHAPE_POLYGON,
                         .path.points = (const void *)(next + sizeof(size_t))};
        memcpy(&polygon.path.count, next, sizeof(size_t));
        next = (const char *)(polygon.path.points + polygon.path.count);
        value_push(lua, polygon);
        lua_rawseti(lua, -2, index);
    }
    return 1;
}

static int clip(lua_State *lua) {
    Work work = value_work(lua);
    Buffer *kept = empty_scratch(lua);
    GeometryStatus status =
        polygon_clip(value_test(lua, 1)->path, value_test(lua, 2), &work, keep_polygon, kept);
    operand_charge(lua, &work);
    return push_polygons(lua, kept, status);
}

static int covered_area(lua_State *lua) {
    size_t count = lua_rawlen(lua, 2) & INT32_MAX;
    budget_charge(lua, 5 * (int64_t)(count + value_test(lua, 1)->path.count));
    Path *covers = lua_newuserdatauv(lua, count * sizeof *covers, 0);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(lua, 2, (lua_Integer)i + 1);
        const Shape *shape = value_test(lua, -1);
        if (!shape || shape->kind != SHAPE_POLYGON) {
            return value_error(lua, "item %d of the list should be a polygon, but it is %s.",
                               (int)i + 1, value_describe(lua, -1));
        }
        covers[i] = shape->path;
        lua_pop(lua, 1);
    }
    Work work = value_work(lua);
    double area = 0;
    GeometryStatus status =
        polygon_covered_area(value_test(lua, 1)->path, covers, count, &work, &area);
    operand_charge(lua, &work);
    value_require(lua, status);
    return value_push_number(lua, area);
}

static int warp(lua_State *lua) {
    budget_charge(lua, 12 * (int64_t)value_test(lua, 1)->path.count);
    return value_push_number(lua, polygon_warp(value_test(lua, 1)->path));
}

static int voronoi(lua_State *lua) {
    const Shape *within = value_test(lua, 2);
    bool round = within->kind == SHAPE_SPHERE;
    Path sites = arguments_path(lua, 1);
    Work work = value_work(lua);
    Voronoi cells = {sites, &work, keep_polygon, empty_scratch(lua), VORONOI_SOUND, 0};
    GeometryStatus status =
        round ? voronoi_on_sphere(&cells, within->sphere) : voronoi_in_plane(&cells, within->path);
    operand_charge(lua, &work);
    int culprit = (int)cells.culprit + 1;
    switch (cells.fault) {
    case VORONOI_REPEATED:
        return value_error(lua, "point %d is at the same place as another. Give each once.",
                           culprit);
    case VORONOI_STRAY:
        return value_error(lua, "point %d is %s.", culprit,
                           round ? "at the sphere's centre" : "outside the boundary");
    case VORONOI_CONCAVE:
        return value_error(lua, "the boundary should be convex, with no dents. Use a rectangle "
                                "around it, and then cell:clip(boundary).");
    case VORONOI_ONE_RING:
        return value_error(lua, "a sphere needs 4 points or more, not all on one circle.");
    case VORONOI_SOUND:
        break;
    }
    return push_polygons(lua, cells.context, status);
}

#define SQUARE "local square = polygon({ORIGIN, point(4, 0), point(4, 4), point(0, 4)})\n"

const Entry polygons_entries[] = {
    {"polygon:warp() -> number",
     "How far it is from flat. For four corners, that is the gap between the diagonals.",
     "local panel = polygon({ORIGIN, point(1, 0, 0.5), point(1, 1), point(0, 1, 0.5)})\n"
     "print(panel:warp()) --> 0.5",
     warp},
    {"polygon:clip(window: polygon|plane) -> polygon[]",
     "The pieces of a flat polygon that are inside another, seen square on, or that are on the "
     "side "
     "of a plane that its normal points to. The list may be empty.",
     SQUARE "print(square:clip(translation(vector(1, 2)) * square)[1]:area()) --> 6.0", clip},
    {"polygon:covered_area(covers: polygon[]) -> number",
     "How much of a flat polygon's area the others hide, seen square on. Where they overlap, it "
     "counts once.",
     SQUARE
     "print(square:covered_area({translation(X) * square, translation(Y) * square})) --> 15.0",
     covered_area},
    {"voronoi(points: point[], within: polygon|sphere) -> polygon[]",
     "A cell for each point, in order: all the places nearer to it than to any other point. Cells "
     "fill a convex polygon, or a sphere, where their corners lie on it and their sides stand for "
     "arcs.",
     SQUARE "print(voronoi({point(1, 1), point(2, 1)}, square)[1]:area()) --> 6.0", voronoi},
    {0}};
