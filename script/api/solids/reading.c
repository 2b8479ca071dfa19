#include "script/api/solids/reading.h"

#include <string.h>

#include "geometry/surface/surface.h"
#include "script/api/curves/operand.h"
#include "script/ordering.h"
#include "script/part.h"

/* Of a curve's size: how far its facets may stray at the usual number of sides. It gives a circle
 * just that number. */
#define SAG 0.002

/* Degrees. Facets of a curve that turn by more meet at a corner of the curve itself. */
#define CORNER 35

#define MOST_GRID_POINTS 20000

void *reading_room(lua_State *lua, size_t count, size_t size) {
    luaL_checkstack(lua, 12, "too many parts");
    budget_charge(lua, count < INT32_MAX ? (int64_t)(count * size / 8) : INT64_MAX);
    return memset(lua_newuserdatauv(lua, count * size, 0), 0, count * size);
}

void reading_allow(lua_State *lua, int options, const char *names) {
    if (!lua_istable(lua, options)) {
        return;
    }
    int top = lua_gettop(lua);
    const char *list = lua_pushfstring(lua, " %s,", names);
    ordering_push_keys(lua, options);
    for (lua_Integer i = 1; lua_rawgeti(lua, top + 2, i) != LUA_TNIL; i++) {
        if (lua_type(lua, -1) != LUA_TSTRING) {
            value_error(lua, "each option needs its name, as in {sides = 16}. It takes: %s.",
                        names);
        }
        const char *name = lua_tostring(lua, -1);
        if (!strstr(list, lua_pushfstring(lua, " %s,", name))) {
            value_error(lua, "there is no option '%s'. It takes: %s.", name, names);
        }
        lua_pop(lua, 2);
    }
    lua_settop(lua, top);
}

double reading_number(lua_State *lua, int options, const char *name, double usual) {
    if (!lua_istable(lua, options)) {
        return usual;
    }
    int type = lua_getfield(lua, options, name);
    if (type != LUA_TNIL && type != LUA_TNUMBER) {
        value_error(lua, "%s should be a number, but it is %s.", name, value_describe(lua, -1));
    }
    double number = luaL_optnumber(lua, -1, usual);
    value_require(lua, isfinite(number) ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
    lua_pop(lua, 1);
    return number;
}

bool reading_flag(lua_State *lua, int options, const char *name) {
    if (!lua_istable(lua, options)) {
        return false;
    }
    int type = lua_getfield(lua, options, name);
    if (type != LUA_TNIL && type != LUA_TBOOLEAN) {
        value_error(lua, "%s should be true or false, but it is %s.", name,
                    value_describe(lua, -1));
    }
    bool flag = lua_toboolean(lua, -1);
    lua_pop(lua, 1);
    return flag;
}

double reading_sides(lua_State *lua, int options) {
    double sides = reading_number(lua, options, "sides", SOLID_USUAL_SIDES);
    bool sound = sides >= 3 && sides <= SOLID_MOST_SIDES && sides == floor(sides);
    value_require(lua, sound ? GEOMETRY_OK : GEOMETRY_BAD_SIDES);
    return sides;
}

static Outline push_outline(lua_State *lua, size_t count) {
    Vector *points = reading_room(lua, count, sizeof(Vector) + sizeof(bool));
    return (Outline){{points, count}, (const bool *)(points + count)};
}

static Faceted facet_circle(lua_State *lua, Circle circle, double sides, const Vector *near) {
    Frame frame = solid_axis_frame(circle.centre, circle.normal), turned;
    if (near && frame_orthonormal(circle.centre, circle.normal,
                                  vector_subtract(*near, circle.centre), &turned) == GEOMETRY_OK) {
        frame = (Frame){circle.centre, turned.y, turned.z, turned.x};
    }
    Outline outline = push_outline(lua, (size_t)sides);
    budget_charge(lua, 30 * (int64_t)sides);
    for (size_t i = 0; i < outline.path.count; i++) {
        ((Vector *)outline.path.points)[i] =
            frame_point(&frame, vector_cylindrical(circle.radius, 360 * (double)i / sides, 0));
        ((bool *)outline.smooth)[i] = 360 / sides <= SOLID_SMOOTH_TURN;
    }
    return (Faceted){outline, true, true, frame.y, frame.y};
}

static double sag_for(const Shape *shape, double sides) {
    Bounds box = shape_bounds(shape);
    double coarseness = SOLID_USUAL_SIDES / sides;
    return SAG * coarseness * coarseness * vector_distance(box.low, box.high);
}

PointGrid reading_surface(lua_State *lua, int index, double sides) {
    const Shape *shape = operand_surface(lua, index);
    budget_charge(lua, 20 * (int64_t)shape_weight(shape));
    Surface surface = surface_view(shape->block);
    Work work = value_work(lua);
    surface.work = &work;
    Held *held = solids_hold(lua);
    Lattice lattice = {0};
    GeometryStatus status = surface_facet(&surface, sag_for(shape, sides), (size_t)sides / 4,
                                          MOST_GRID_POINTS, &lattice);
    held->block.bytes = lattice.points;
    lattice.points = NULL;
    PointGrid grid = {held->block.bytes, lattice.count[0], lattice.count[1], true};
    surface_free_lattice(&lattice);
    budget_charge(lua, work.spent);
    value_require(lua, status);
    return grid;
}

static Faceted facet_curve(lua_State *lua, Block block, double sides) {
    Curve curve = curve_view(block);
    Work work = value_work(lua);
    curve.work = &work;
    Shape shape = {.kind = SHAPE_CURVE, .block = block};
    budget_charge(lua, 20 * (int64_t)shape_weight(&shape));
    Held *held = solids_hold(lua);
    Facets facets = {0};
    GeometryStatus status = curve_facet(&curve, sag_for(&shape, sides), &facets);
    held->block.bytes = facets.points;
    budget_charge(lua, work.spent + 20 * (int64_t)facets.count);
    value_require(lua, status);
    Faceted made = {.closed = curve_is_closed(&curve)};
    made.outline = push_outline(lua, facets.count - made.closed);
    size_t count = made.outline.path.count;
    for (size_t i = 0; i < count; i++) {
        Vector at = ((Vector *)made.outline.path.points)[i] = facets.points[i];
        double turn = 0;
        (void)vector_angle(vector_subtract(at, facets.points[(i + count - 1) % count]),
                           vector_subtract(facets.points[(i + 1) % count], at), &turn);
        ((bool *)made.outline.smooth)[i] = curve.knots.degree > 1 && turn <= CORNER;
    }
    solids_clear(held);
    lua_remove(lua, -2);
    Vector start[2], end[2];
    curve_derivatives(&curve, curve_domain(&curve).start, false, 1, start);
    curve_derivatives(&curve, curve_domain(&curve).end, true, 1, end);
    made.curved = vector_unit(start[1], &made.start) && vector_unit(end[1], &made.end);
    return made;
}

static Faceted plain_line(Path path, bool closed) {
    Bounds box = shape_bounds(&(Shape){.kind = SHAPE_POLYLINE, .path = path});
    bool returns = path.count > 3 && vector_distance(path.points[0], path.points[path.count - 1]) <=
                                         curve_touching(box);
    return (Faceted){{{path.points, path.count - returns}, NULL}, .closed = closed || returns};
}

Faceted reading_line(lua_State *lua, int index, const char *what, double sides,
                     const Vector *near) {
    const Shape *shape = value_test(lua, index);
    if (shape && shape->kind == SHAPE_CIRCLE) {
        return facet_circle(lua, shape->circle, sides, near);
    }
    if (shape && shape->kind == SHAPE_CURVE) {
        return facet_curve(lua, shape->block, sides);
    }
    if (!shape || !(shape_has_path(shape) || shape->kind == SHAPE_SEGMENT)) {
        value_error(lua, "%s should be a polygon, polyline, circle or curve, but it is %s.", what,
                    value_describe(lua, index));
        return (Faceted){0};
    }
    luaL_checkstack(lua, 12, "too many parts");
    lua_pushvalue(lua, index);
    Path path = shape_has_path(shape) ? shape->path : (Path){(const Vector *)&shape->segment, 2};
    budget_charge(lua, 2 * (int64_t)path.count);
    return plain_line(path, shape->kind == SHAPE_POLYGON);
}

Outline reading_loop(lua_State *lua, int index, const char *what, double sides) {
    const Shape *shape = value_test(lua, index);
    luaL_checkstack(lua, 12, "too many parts");
    if (lua_istable(lua, index)) {
        return plain_line(arguments_path(lua, lua_absindex(lua, index)), true).outline;
    }
    if (shape && shape->kind == SHAPE_REGION) {
        Region region = region_view(shape->block);
        if (region.loop_count > 1) {
            value_error(lua, "%s has holes, which cannot be used here. Use its .outline.", what);
        }
        Outline outline = push_outline(lua, region.point_count);
        for (size_t i = 0; i < region.point_count; i++) {
            ((Vector *)outline.path.points)[i] = region.points[i];
            ((bool *)outline.smooth)[i] = region.smooth[i];
        }
        return outline;
    }
    Faceted line = reading_line(lua, index, what, sides, NULL);
    if (!line.closed) {
        value_error(lua,
                    "%s is open, so it has no inside. Make it end where it starts, or use polygon.",
                    what);
    }
    return line.outline;
}

Region reading_profile(lua_State *lua, int index, double sides) {
    const Shape *shape = value_test(lua, index);
    if (shape && shape->kind == SHAPE_REGION) {
        return region_view(shape->block);
    }
    Outline outline = reading_loop(lua, index, "the profile", sides);
    Held *held = solids_hold(lua);
    solids_settle(lua, held, region_make(&held->context, &outline, 1, &held->block));
    Block copy = {reading_room(lua, held->block.size, 1), held->block.size};
    memcpy((void *)copy.bytes, held->block.bytes, copy.size);
    solids_clear(held);
    return region_view(copy);
}

/* Moves the solids of what is on top of the stack to the end of a list. */
static void gather_top(lua_State *lua, int list, int depth) {
    const Shape *shape = value_test(lua, -1);
    budget_charge(lua, 8);
    if (lua_istable(lua, -1) && depth < LIMIT_RESULT_DEPTH) {
        luaL_checkstack(lua, 8, NULL);
        lua_Integer count = (lua_Integer)lua_rawlen(lua, -1);
        for (lua_Integer i = lua_rawgeti(lua, -1, 0) == LUA_TNIL; i <= count; i++) {
            lua_rawgeti(lua, -2, i);
            gather_top(lua, list, depth + 1);
        }
        lua_pop(lua, 2);
        return;
    }
    if (shape && shape->kind == SHAPE_SPHERE) {
        double r = shape->sphere.radius;
        Held *held = solids_hold(lua);
        solids_push(lua, held,
                    solid_superellipsoid(shape->sphere.centre, (Vector){r, r, r}, 1, 1,
                                         SOLID_USUAL_SIDES, &held->solid));
        lua_remove(lua, -2);
    } else if (lua_istable(lua, -1)) {
        value_error(lua, "the list holds itself, or is nested more than %d deep.", depth);
    } else if (!shape || shape->kind != SHAPE_SOLID) {
        bool flat = shape && (shape->kind == SHAPE_POLYGON || shape->kind == SHAPE_CIRCLE ||
                              shape->kind == SHAPE_REGION);
        value_error(lua, "it works on solids, but was given %s.%s", value_describe(lua, -1),
                    flat ? " To give a flat shape thickness, use extrude(shape, v)."
                    : shape && shape->kind == SHAPE_PLANE
                        ? " To cut with a plane, use slice(solid, plane) or section(solid, plane)."
                    : shape && shape->kind == SHAPE_FRAME
                        ? " To cut a solid with an unbounded scope, use within(solid, scope)."
                    : shape ? " For where a line meets a solid, use crossings(line, solid)."
                            : "");
    }
    lua_rawseti(lua, list, (lua_Integer)lua_rawlen(lua, list) + 1);
}

/* Pushes the combination of the solids in some arguments. */
static void combine(lua_State *lua, SolidKind kind, int first, int last) {
    lua_newtable(lua);
    int list = lua_gettop(lua);
    for (int i = first; i <= last; i++) {
        lua_pushvalue(lua, i);
        gather_top(lua, list, 0);
    }
    size_t count = lua_rawlen(lua, list);
    const Solid **operands = reading_room(lua, count, sizeof(void *));
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(lua, list, (lua_Integer)i + 1);
        operands[i] = value_test(lua, -1)->solid.tree;
        lua_pop(lua, 1);
    }
    Held *held = solids_hold(lua);
    solids_push(lua, held, solid_combine(&held->context, kind, operands, count, &held->solid));
}

void reading_refuse_empty(lua_State *lua) {
    value_error(lua, "the solid is empty, so it is nowhere. Test for that with s:is_empty().");
}

int reading_combine(lua_State *lua, SolidKind kind) {
    int last = lua_gettop(lua);
    /* A list that others are subtracted from is all its solids together. */
    if (kind == SOLID_SUBTRACT && last > 1 && lua_istable(lua, 1)) {
        combine(lua, SOLID_UNION, 1, 1);
        lua_replace(lua, 1);
    }
    combine(lua, kind, 1, last);
    return kind == SOLID_UNION || last == 0 ? 1 : part_follow_cut(lua, 1);
}
