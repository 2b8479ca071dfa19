/* Comparing shapes by meaning, and taking drawings apart. */
#include <errno.h>
#include <string.h>

#include "geometry/curve/meet.h"
#include "geometry/kind.h"
#include "grader/native/native.h"
#include "script/budget.h"
#include "script/value.h"

/* Past this many pairs of pieces, two figures are not compared piece by piece. */
enum { MOST_PAIRS = 4000000, PAIRS_A_CURVE = 10, MOST_COVERING_STEPS = 20000000 };

/* A size only sets a tolerance, so a rough one will do for an intricate surface. */
enum { MOST_REACHING_STEPS = 1000000 };

static const Shape *shape_at(lua_State *lua, int index) {
    const Shape *shape = value_test(lua, index);
    luaL_argexpected(lua, shape, index, "shape");
    return shape;
}

/* match(expected, actual, distance, angle, directed) -> whether they mean the same */
static int match(lua_State *lua) {
    const Shape *actual = shape_at(lua, 2);
    budget_charge(lua, 20 + 20 * (int64_t)shape_weight(actual));
    MatchRule rule = {luaL_checknumber(lua, 3), luaL_checknumber(lua, 4), lua_toboolean(lua, 5)};
    errno = 0;
    bool same = match_shapes(shape_at(lua, 1), actual, rule);
    if (!same) {
        budget_check_machine(lua);
    }
    lua_pushboolean(lua, same);
    return 1;
}

/* reach(shape) -> its largest coordinate, counting a line's or plane's origin */
static int reach(lua_State *lua) {
    const Shape *shape = shape_at(lua, 1);
    Work work = {0, MOST_REACHING_STEPS};
    Bounds bounds = shape_bounds_within(shape, &work);
    budget_charge(lua, work.spent / 4);
    if (shape->kind == SHAPE_SOLID && bounds.low.x > bounds.high.x) {
        bounds = (Bounds){0};
    } else if (bounds.low.x > bounds.high.x) {
        bounds = bounds_include(bounds, shape->kind == SHAPE_PLANE ? shape->plane.origin
                                                                   : shape->line.origin);
    }
    const double ends[] = {bounds.low.x,  bounds.low.y,  bounds.low.z,
                           bounds.high.x, bounds.high.y, bounds.high.z};
    double largest = 0;
    for (size_t i = 0; i < sizeof ends / sizeof *ends; i++) {
        largest = fmax(largest, fabs(ends[i]));
    }
    lua_pushnumber(lua, largest);
    return 1;
}

/* A figure taken apart: its straight pieces, and its other shapes. */
typedef struct {
    Segment *segments;
    const Shape **others;
    size_t segment_count, other_count, curve_count;
} Pieces;

static void add_piece(Pieces *pieces, Vector from, Vector to, double distance) {
    if (vector_distance(from, to) > distance) {
        pieces->segments[pieces->segment_count++] = (Segment){from, to};
    }
}

/* The pieces live in two blocks that this leaves on the stack. */
static Pieces push_pieces(lua_State *lua, int list, double distance) {
    size_t count = lua_rawlen(lua, list);
    size_t room = 0;
    Pieces pieces = {.others = lua_newuserdatauv(lua, count * sizeof(const Shape *), 0)};
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(lua, list, (lua_Integer)i + 1);
        pieces.others[i] = shape_at(lua, lua_gettop(lua));
        room += shape_has_path(pieces.others[i]) ? pieces.others[i]->path.count : 1;
        lua_pop(lua, 1);
    }
    budget_charge(lua, 4 * (int64_t)room);
    pieces.segments = lua_newuserdatauv(lua, room * sizeof(Segment), 0);
    for (size_t i = 0; i < count; i++) {
        const Shape *shape = pieces.others[i];
        if (shape->kind == SHAPE_SEGMENT) {
            add_piece(&pieces, shape->segment.from, shape->segment.to, distance);
        } else if (shape_has_path(shape)) {
            Path path = shape->path;
            for (size_t j = shape->kind == SHAPE_POLYGON ? 0 : 1; j < path.count; j++) {
                add_piece(&pieces, path.points[j ? j - 1 : path.count - 1], path.points[j],
                          distance);
            }
        } else {
            pieces.others[pieces.other_count++] = shape;
            pieces.curve_count += shape->kind == SHAPE_CURVE;
        }
    }
    return pieces;
}

static void push_unmatched(lua_State *lua, const Pieces *these, const Pieces *those,
                           MatchRule rule) {
    lua_Integer count = 0;
    lua_newtable(lua);
    for (size_t i = 0; i < these->segment_count; i++) {
        bool covered = false;
        value_require(lua, match_covered(these->segments[i], those->segments, those->segment_count,
                                         rule.distance, &covered));
        if (!covered) {
            value_push(lua, (Shape){.kind = SHAPE_SEGMENT, .segment = these->segments[i]});
            lua_rawseti(lua, -2, ++count);
        }
    }
    for (size_t i = 0; i < these->other_count; i++) {
        bool found = false;
        for (size_t j = 0; j < those->other_count && !found; j++) {
            found = match_shapes(these->others[i], those->others[j], rule);
        }
        if (!found) {
            value_push(lua, *these->others[i]);
            lua_rawseti(lua, -2, ++count);
        }
    }
}

static Shape *push_shapes(lua_State *lua, int list) {
    size_t count = lua_rawlen(lua, list);
    Shape *shapes = lua_newuserdatauv(lua, count * sizeof *shapes, 0);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(lua, list, (lua_Integer)i + 1);
        shapes[i] = *shape_at(lua, lua_gettop(lua));
        lua_pop(lua, 1);
    }
    return shapes;
}

/* Curves may be split differently too. Takes from the list on top of the stack what lies along the
 * shapes of another; when that is too much work, the rest stays. */
static void drop_covered(lua_State *lua, int other, double distance) {
    int list = lua_gettop(lua);
    size_t count = lua_rawlen(lua, list);
    const Shape *these = push_shapes(lua, list), *those = push_shapes(lua, other);
    bool *covered = memset(lua_newuserdatauv(lua, count + 1, 0), 0, count + 1);
    Work work = {0, MOST_COVERING_STEPS};
    (void)curve_mark_covered(these, count, those, lua_rawlen(lua, other), distance, &work, covered);
    budget_charge(lua, work.spent / 4);
    lua_newtable(lua);
    lua_Integer kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (!covered[i]) {
            lua_rawgeti(lua, list, (lua_Integer)i + 1);
            lua_rawseti(lua, -2, ++kept);
        }
    }
    lua_replace(lua, list);
    lua_settop(lua, list);
}

/* difference(expected, actual, distance, angle) -> the pieces of each list of shapes that the other
 * does not cover, however they are split or ordered; or nothing if there are too many */
static int difference(lua_State *lua) {
    MatchRule rule = {luaL_checknumber(lua, 3), luaL_checknumber(lua, 4), false};
    Pieces expected = push_pieces(lua, 1, rule.distance);
    Pieces actual = push_pieces(lua, 2, rule.distance);
    size_t pairs = (expected.segment_count + expected.other_count + 8) *
                   (actual.segment_count + actual.other_count);
    pairs += PAIRS_A_CURVE * expected.curve_count * actual.curve_count;
    if (pairs > MOST_PAIRS) {
        return 0;
    }
    budget_charge(lua, 4 * (int64_t)pairs);
    for (int side = 0; side < 2; side++) {
        push_unmatched(lua, side ? &actual : &expected, side ? &expected : &actual, rule);
        if (expected.curve_count + actual.curve_count > 0) {
            drop_covered(lua, side ? 1 : 2, rule.distance);
        }
    }
    return 2;
}

bool native_check_drawing(lua_State *lua, Bytes drawing, int64_t *weight) {
    Reader reader = {.rest = drawing};
    while (reader.rest.size > 0 && !reader.failed) {
        Element element = wire_get_element(&reader, &host_of(lua)->scratch);
        *weight += wire_element_weight(&element);
    }
    return !reader.failed;
}

/* weight(drawing) -> how many elements it counts as */
static int weight(lua_State *lua) {
    int64_t total = 0;
    native_check_drawing(lua, native_bytes(lua, 1), &total);
    lua_pushinteger(lua, total);
    return 1;
}

/* shapes(drawing) -> its shapes, without notes. An arrow has a place as well as a vector, so it
 * comes as a frame with one axis. */
static int shapes(lua_State *lua) {
    Reader reader = {.rest = native_bytes(lua, 1)};
    lua_Integer count = 0;
    lua_newtable(lua);
    while (reader.rest.size > 0 && !reader.failed) {
        Element element = wire_get_element(&reader, &host_of(lua)->scratch);
        if (element.shape.kind == SHAPE_VECTOR) {
            element.shape = (Shape){.kind = SHAPE_FRAME,
                                    .frame = {.origin = element.anchor, .x = element.shape.vector}};
        }
        if (element.role == ROLE_SHAPE) {
            value_push(lua, element.shape);
            lua_rawseti(lua, -2, ++count);
        }
    }
    return 1;
}

/* restyle(drawing) -> the same in plain blue, so that a student's choice of style is not graded */
static int restyle(lua_State *lua) {
    Reader reader = {.rest = native_bytes(lua, 1)};
    Buffer plain = {0};
    while (reader.rest.size > 0 && !reader.failed) {
        Element element = wire_get_element(&reader, &host_of(lua)->scratch);
        if (element.role == ROLE_SHAPE) {
            element.style = (Style){.colour = COLOUR_BLUE};
        }
        wire_put_element(&plain, &element);
    }
    return native_push_buffer(lua, &plain);
}

const luaL_Reg native_shapes[] = {{"match", match},
                                  {"reach", reach},
                                  {"difference", difference},
                                  {"weight", weight},
                                  {"shapes", shapes},
                                  {"restyle", restyle},
                                  {0}};
