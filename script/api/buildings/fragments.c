/* The faces, lines and points that cuts leave, as Lua values. */
#include "geometry/building/facet.h"
#include "geometry/building/slab.h"
#include "geometry/path.h"
#include "geometry/solid/section.h"
#include "geometry/solid/shaping.h"
#include "script/api/buildings/cutting.h"
#include "script/budget.h"

/* Pushes a region, from its outline and holes. */
static void push_region(lua_State *lua, const Outline *loops, size_t count) {
    Held *held = solids_hold(lua);
    solids_settle(lua, held, region_make(&held->context, loops, count, &held->block));
    value_push(lua, (Shape){.kind = SHAPE_REGION, .block = held->block});
    solids_clear(held);
    lua_remove(lua, -2);
}

void cutting_push_prism(lua_State *lua, int index, Vector start, Vector move, Frame frame) {
    Region profile = reading_profile(lua, index, SOLID_USUAL_SIDES);
    Held *prism = solids_hold(lua);
    solids_settle(lua, prism, solid_extrude(&prism->context, &profile, move, 1, &prism->solid));
    Frame shift = frame_translation(start);
    Held *held = solids_hold(lua);
    solids_push(lua, held,
                solid_make(SOLID_PLACED, (const double *)&shift, 12, &prism->solid, 1, &frame,
                           &held->solid));
}

void cutting_push_face(lua_State *lua, const Mesh *mesh, size_t face, const Frame *frame) {
    Shape made = {.kind = SHAPE_REGION};
    GeometryStatus status = region_of_face(mesh, face, frame, &made.block);
    value_push_made(lua, status, made);
    budget_charge(lua, 40 + 4 * (int64_t)mesh->faces[face].triangle_count);
}

/* Pops the holder of a mesh, and appends its faces in a plane to the list beneath. */
static void append_faces_in(lua_State *lua, Held *held, Plane plane, bool as_polygons) {
    Frame world = frame_identity(), mirror;
    value_require(lua, frame_reflection(plane.origin, plane.normal, &mirror));
    budget_charge(lua, 4 * (int64_t)held->mesh->face_count);
    lua_pushvalue(lua, -2);
    for (size_t i = 0; i < held->mesh->face_count; i++) {
        if (section_has_face(held->mesh, i, plane)) {
            bool facing = vector_dot(held->mesh->faces[i].normal, plane.normal) > 0;
            cutting_push_face(lua, held->mesh, i, facing ? &world : &mirror);
            Region region = region_view(value_test(lua, -1)->block);
            if (as_polygons && region.loop_count == 1) {
                value_push(lua, (Shape){.kind = SHAPE_POLYGON, .path = region_loop(&region, 0)});
                lua_remove(lua, -2);
            }
            cutting_append(lua);
        }
    }
    solids_clear(held);
    lua_pop(lua, 2);
}

void cutting_append_section(lua_State *lua, const Solid *solid, Plane plane) {
    Held *held = solids_hold(lua);
    solids_settle(lua, held, solid_section(&held->context, solid, plane, &held->mesh));
    append_faces_in(lua, held, plane, false);
}

void cutting_append_line(lua_State *lua, const Vector *points, size_t count, double tolerance) {
    if (count < 3 && vector_distance(points[0], points[count - 1]) <= tolerance) {
        value_push_point(lua, points[0]);
    } else if (count == 2) {
        value_push(lua, (Shape){.kind = SHAPE_SEGMENT, .segment = {points[0], points[1]}});
    } else {
        value_push(lua, (Shape){.kind = SHAPE_POLYLINE, .path = {points, count}});
    }
    cutting_append(lua);
}

static void append_face_cut(lua_State *lua, int index, const Slab *slab, const Frame *frame) {
    int list = lua_gettop(lua);
    bool polygon = value_test(lua, index)->kind == SHAPE_POLYGON;
    Region region = reading_profile(lua, index, SOLID_USUAL_SIDES);
    Vector *points = reading_room(lua, 4 * (size_t)region.point_count, sizeof(Vector));
    Vector direction = frame->x;
    lua_pushvalue(lua, list);
    if (slab->low == slab->high) {
        (void)vector_unit(vector_cross(slab->gradient, region.normal), &direction);
        double onward = 4 * vector_dot(direction, frame->x) + 2 * vector_dot(direction, frame->y) +
                        vector_dot(direction, frame->z);
        direction = vector_scale(direction, onward < 0 ? -1 : 1);
        size_t count = slab_cross_region(slab, &region, direction, points);
        for (size_t i = 0; i + 1 < count; i += 2) {
            cutting_append_line(lua, points + i, 2, slab->tolerance);
        }
    } else if (slab_is_convex(&region)) {
        Path kept = {points, slab_clip_loop(slab, region_loop(&region, 0), points)};
        if (kept.count >= 3 && polygon) {
            value_push(lua, (Shape){.kind = SHAPE_POLYGON, .path = kept});
            cutting_append(lua);
        } else if (kept.count >= 3) {
            push_region(lua, &(Outline){kept, NULL}, 1);
            cutting_append(lua);
        }
    } else {
        Held *held = solids_hold(lua);
        solids_settle(lua, held, slab_clip_region(&held->context, slab, &region, &held->mesh));
        append_faces_in(lua, held, (Plane){region.points[0], region.normal}, polygon);
    }
    lua_settop(lua, list);
}

static void append_path_cut(lua_State *lua, Path path, const Slab *slab) {
    Vector *run = reading_room(lua, path.count + 1, sizeof(Vector));
    size_t count = 0, least = slab->low == slab->high ? 1 : 2;
    lua_pushvalue(lua, -2);
    for (size_t i = 0; i < path.count; i++) {
        Segment kept;
        bool inside = i + 1 < path.count && slab_clip_segment(slab, path_side(path, i), &kept);
        if (count && (!inside || vector_distance(run[count - 1], kept.from) > slab->tolerance)) {
            if (count >= least) {
                cutting_append_line(lua, run, count, slab->tolerance);
            }
            count = 0;
        }
        if (inside && count == 0) {
            run[count++] = kept.from;
        }
        if (inside && vector_distance(run[count - 1], kept.to) > slab->tolerance) {
            run[count++] = kept.to;
        }
    }
    lua_pop(lua, 2);
}

void cutting_append_flat(lua_State *lua, int index, const Cell *cell, uint32_t coordinate,
                         double tolerance) {
    const Shape *shape = value_test(lua, index);
    ShapeKind kind = shape ? shape->kind : SHAPE_KIND_COUNT;
    Slab slab = slab_of(cell, coordinate, tolerance);
    if (kind == SHAPE_POLYGON || kind == SHAPE_REGION || kind == SHAPE_CIRCLE) {
        append_face_cut(lua, index, &slab, &cell->frame);
    } else if (kind == SHAPE_POLYLINE) {
        append_path_cut(lua, shape->path, &slab);
    } else if (kind == SHAPE_SEGMENT) {
        append_path_cut(lua, (Path){(Vector[]){shape->segment.from, shape->segment.to}, 2}, &slab);
    } else if (kind == SHAPE_POINT) {
        append_path_cut(lua, (Path){(Vector[]){shape->point, shape->point}, 2}, &slab);
    } else if (kind == SHAPE_CURVE) {
        cutting_append_curve(lua, index, &slab);
    } else {
        value_error(lua, "%s cannot be cut here.", value_describe(lua, index));
    }
}

typedef struct {
    const Cell *cell;
    const double *stations[3];
    size_t counts[3];
} Grid;

static Vector grid_point(const Grid *grid, const size_t at[3]) {
    Vector local = {grid->stations[0][at[0]], grid->stations[1][at[1]], grid->stations[2][at[2]]};
    bool round = grid->cell->system != CELL_CARTESIAN;
    return frame_point(&grid->cell->frame, round ? facet_point(grid->cell, local) : local);
}

/* Writes the points from one station of a coordinate to another, and gives where they end. */
static Vector *walk(const Grid *grid, size_t at[3], int coordinate, size_t to, Vector *points) {
    for (; at[coordinate] != to; at[coordinate] += at[coordinate] < to ? 1 : (size_t)-1) {
        *points++ = grid_point(grid, at);
    }
    return points;
}

/* A patch of the grid from `at` to `far`, in two coordinates. One with no area is left out. */
static void append_patch(lua_State *lua, const Grid *grid, int u, int v, size_t at[3],
                         const size_t far[3]) {
    size_t near_u = at[u], near_v = at[v];
    Vector *points = reading_room(lua, 2 * (far[u] - near_u + far[v] - near_v), sizeof(Vector));
    Vector *end = walk(grid, at, v, far[v], walk(grid, at, u, far[u], points));
    end = walk(grid, at, v, near_v, walk(grid, at, u, near_u, end));
    Outline loops[2] = {{{points, (size_t)(end - points)}, NULL}};
    const Cell *cell = grid->cell;
    bool ring = cell->system != CELL_CARTESIAN && u == 1 && v == 0 && far[0] - near_v > 1 &&
                cell->high[0] - cell->low[0] >= 360;
    if (ring) {
        loops[0].path = (Path){points + 1, far[0]};
        loops[1].path = (Path){points + far[0] + 2, far[0]};
    }
    Plane plane;
    if (path_plane(loops[0].path, &plane) == GEOMETRY_OK) {
        bool holed = ring && path_plane(loops[1].path, &plane) == GEOMETRY_OK;
        lua_pushvalue(lua, -2);
        push_region(lua, loops, holed ? 2 : 1);
        cutting_append(lua);
        lua_pop(lua, 1);
    }
    lua_pop(lua, 1);
}

/* A sheet faces out of the wall, or else along its thin axis. */
static void append_sheet(lua_State *lua, const Grid *grid, int thin) {
    static const int spans[2][3][2] = {{{1, 2}, {0, 2}, {0, 1}}, {{2, 1}, {0, 2}, {1, 0}}};
    bool round = grid->cell->system != CELL_CARTESIAN;
    int u = spans[round][thin][0], v = spans[round][thin][1];
    size_t far[3] = {grid->counts[0] - 1, grid->counts[1] - 1, grid->counts[2] - 1};
    if (!round || thin == 0 || (thin == 2 && grid->cell->system != CELL_SPHERICAL)) {
        append_patch(lua, grid, u, v, (size_t[3]){0}, far);
        return;
    }
    for (far[v] = 1; far[v] < grid->counts[v]; far[v]++) {
        for (far[u] = 1; far[u] < grid->counts[u]; far[u]++) {
            size_t at[3] = {0};
            at[u] = far[u] - 1;
            at[v] = far[v] - 1;
            append_patch(lua, grid, u, v, at, far);
        }
    }
}

void cutting_push_sheet(lua_State *lua, const Cell *cell) {
    Grid grid = {.cell = cell};
    int thin = 0, long_way = 0, dimensions = 0;
    bool round = cell->system != CELL_CARTESIAN;
    size_t room = round ? (size_t)(360 / cell->facet) + 8 : 2;
    double *stations = reading_room(lua, 3 * room, sizeof(double));
    for (int i = 0; i < 3; i++, stations += room) {
        stations[0] = cell->low[i];
        stations[1] = cell->high[i];
        grid.stations[i] = stations;
        grid.counts[i] = round ? facet_stations(cell, i, stations) : 1 + (stations[1] > *stations);
        dimensions += grid.counts[i] > 1;
        *(grid.counts[i] > 1 ? &long_way : &thin) = i;
    }
    Vector *points = reading_room(lua, grid.counts[long_way], sizeof(Vector));
    lua_newtable(lua);
    if (dimensions == 2) {
        append_sheet(lua, &grid, thin);
    } else {
        walk(&grid, (size_t[3]){0}, long_way, grid.counts[long_way], points);
        cutting_append_line(lua, points, grid.counts[long_way], 0);
    }
    lua_replace(lua, -3);
    lua_pop(lua, 1);
}
