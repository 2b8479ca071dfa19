/* Frames, and the moves that they stand for. */
#include <string.h>

#include "script/api.h"
#include "script/api/subjects.h"
#include "script/arguments.h"
#include "script/budget.h"
#include "script/part.h"
#include "script/roofs.h"
#include "script/solids.h"

static int push_frame(lua_State *lua, Frame made) {
    return value_push(lua, (Shape){.kind = SHAPE_FRAME, .frame = made});
}

static const Frame *frame_at(lua_State *lua, int index) {
    return &value_test(lua, index)->frame;
}

static int frame(lua_State *lua) {
    Frame made = {
        arguments_vector(lua, 1), arguments_vector(lua, 2), arguments_vector(lua, 3), {0, 0, 0}};
    if (value_test(lua, 4)) {
        made.z = arguments_vector(lua, 4);
    } else {
        value_require(lua, frame_orthonormal(made.origin, made.x, made.y, &made));
    }
    return push_frame(lua, made);
}

static int world(lua_State *lua) {
    return push_frame(lua, frame_identity());
}

static int origin(lua_State *lua) {
    return value_push_point(lua, frame_at(lua, 1)->origin);
}

static int x_axis(lua_State *lua) {
    return value_push_vector(lua, frame_at(lua, 1)->x);
}

static int y_axis(lua_State *lua) {
    return value_push_vector(lua, frame_at(lua, 1)->y);
}

static int z_axis(lua_State *lua) {
    return value_push_vector(lua, frame_at(lua, 1)->z);
}

static int place_list(lua_State *lua) {
    lua_newtable(lua);
    for (lua_Integer i = 1; i <= (lua_Integer)lua_rawlen(lua, 2); i++) {
        lua_pushvalue(lua, 1);
        lua_rawgeti(lua, 2, i);
        lua_arith(lua, LUA_OPMUL);
        lua_rawseti(lua, -2, i);
    }
    return 1;
}

static int place_plain(lua_State *lua) {
    const Shape *shape = value_test(lua, 2);
    if (!shape) {
        return place_list(lua);
    }
    if (shape->kind == SHAPE_SOLID) {
        Held *held = solids_hold(lua);
        solids_push(lua, held, solid_place(frame_at(lua, 1), shape->solid.tree, &held->solid));
        return roofs_carry(lua, 2, frame_at(lua, 1));
    }
    void *storage = NULL;
    if (shape_has_block(shape)) {
        size_t size = shape_block(shape).size;
        budget_charge(lua, 2 * (int64_t)(size / sizeof(Vector)));
        storage = lua_newuserdatauv(lua, size, 0);
    }
    Shape placed;
    value_require(lua, shape_place(frame_at(lua, 1), shape, storage, &placed));
    value_push(lua, placed);
    return shape->kind == SHAPE_PLANE ? roofs_carry(lua, 2, frame_at(lua, 1)) : 1;
}

static int place(lua_State *lua) {
    const Shape *shape = value_test(lua, 2);
    if (shape && shape->kind == SHAPE_FRAME) {
        return api_call_method(lua, "compose");
    }
    place_plain(lua);
    return part_follow_move(lua, frame_at(lua, 1), 2);
}

static int compose(lua_State *lua) {
    push_frame(lua, frame_compose(frame_at(lua, 1), frame_at(lua, 2)));
    return part_follow_move(lua, frame_at(lua, 1), 2);
}

static int inverse(lua_State *lua) {
    Frame made;
    value_require(lua, frame_inverse(frame_at(lua, 1), &made));
    return push_frame(lua, made);
}

static int determinant(lua_State *lua) {
    return value_push_number(lua, frame_determinant(frame_at(lua, 1)));
}

static int translation(lua_State *lua) {
    return push_frame(lua, frame_translation(arguments_vector(lua, 1)));
}

static int rotation(lua_State *lua) {
    const Shape *given = value_test(lua, 1);
    Line axis = given->kind == SHAPE_VECTOR ? (Line){.direction = given->vector} : given->line;
    Frame made;
    value_require(lua, frame_rotation(axis.origin, axis.direction, lua_tonumber(lua, 2), &made));
    return push_frame(lua, made);
}

static int scaling(lua_State *lua) {
    double first = lua_tonumber(lua, 1);
    Vector factors = {first, luaL_optnumber(lua, 2, first), luaL_optnumber(lua, 3, first)};
    if (vector_length(factors) == 0) {
        return value_error(lua, "a factor of zero would shrink everything to one point.");
    }
    return push_frame(lua, frame_scaling(factors));
}

static int reflection(lua_State *lua) {
    Plane mirror = value_test(lua, 1)->plane;
    Frame made;
    value_require(lua, frame_reflection(mirror.origin, mirror.normal, &made));
    return push_frame(lua, made);
}

static Vector named_axis(lua_State *lua, int index) {
    const char *name = lua_tostring(lua, index);
    Vector axis = {strcmp(name, "x") == 0, strcmp(name, "y") == 0, strcmp(name, "z") == 0};
    if (vector_length(axis) == 0) {
        value_error(lua, "an axis is \"x\", \"y\" or \"z\", and not \"%s\".", name);
    }
    return axis;
}

static int shear(lua_State *lua) {
    Vector along = named_axis(lua, 1);
    Vector by = named_axis(lua, 2);
    if (vector_dot(along, by) != 0) {
        return value_error(lua, "the two axes must differ.");
    }
    return push_frame(lua, frame_shear(vector_scale(along, lua_tonumber(lua, 3)), by));
}

const Entry frames_entries[] = {
    {"frame(origin: point, x: vector, y: vector) -> frame\n"
     "frame(origin: point, x: vector, y: vector, z: vector) -> frame",
     "An origin with three axes. Given two axes, it makes them square and of length 1 (x keeps its "
     "direction) and adds z by the right-hand rule. Given three, it keeps them as they are.",
     "print(frame(ORIGIN, 2 * X, vector(1, 5)).y_axis) --> vector(0, 1, 0)", frame},
    {"WORLD -> frame", "The frame of the world itself. As a move, it changes nothing.",
     "print(WORLD * point(1, 2)) --> point(1, 2, 0)", world},
    {"frame.origin -> point", "Where the frame stands.",
     "print(translation(2 * Z).origin) --> point(0, 0, 2)", origin},
    {"frame.x_axis -> vector", "Its first axis.",
     "print(rotation(Z, 90).x_axis) --> vector(0, 1, 0)", x_axis},
    {"frame.y_axis -> vector", "Its second axis.",
     "print(rotation(Z, 90).y_axis) --> vector(-1, 0, 0)", y_axis},
    {"frame.z_axis -> vector", "Its third axis.",
     "print(rotation(Z, 90).z_axis) --> vector(0, 0, 1)", z_axis},
    {"frame:place(thing: shape|shape[]) -> shape|shape[]",
     "Usually written f * thing. It takes a thing described in the frame's own coordinates and "
     "gives it in the world's. A vector is turned and stretched, but not moved.",
     "local f = frame(point(10, 0), Y, -X)\nprint(f * point(2, 0)) --> point(10, 2, 0)\n"
     "print(f * vector(2, 0)) --> vector(0, 2, 0)",
     place},
    {"frame:compose(g: frame) -> frame",
     "Usually written f * g: the move that does g first and then f. Products act right to left.",
     "print(translation(X) * rotation(Z, 90) * point(1, 0)) --> point(1, 1, 0)", compose},
    {"frame:inverse() -> frame",
     "The move that undoes this one. It takes world coordinates to the frame's own.",
     "print(translation(X):inverse() * point(5, 0)) --> point(4, 0, 0)", inverse},
    {"frame:determinant() -> number",
     "How many times the frame multiplies a volume. It is negative if the frame is left-handed.",
     "print(scaling(2):determinant()) --> 8.0", determinant},
    {"translation(v: vector) -> frame", "The move that slides everything by v.",
     "print(translation(vector(1, 2)) * ORIGIN) --> point(1, 2, 0)", translation},
    {"rotation(axis: line|ray|vector, angle: number) -> frame",
     "The move that turns about a line, or about a vector through the origin. The angle is in "
     "degrees, anticlockwise when the axis points at you.",
     "print(rotation(Z, 90) * point(2, 0)) --> point(0, 2, 0)", rotation},
    {"scaling(s: number) -> frame\nscaling(sx: number, sy: number, sz: number) -> frame",
     "The move that stretches away from the origin, evenly or by one factor for each axis.",
     "print(scaling(2, 3, 1) * point(1, 1, 1)) --> point(2, 3, 1)", scaling},
    {"reflection(mirror: plane) -> frame", "The move that takes everything to its mirror image.",
     "print(reflection(plane(ORIGIN, Z)) * point(1, 2, 3)) --> point(1, 2, -3)", reflection},
    {"shear(along: string, by: string, factor: number) -> frame",
     "The move that leans things over: the coordinate `along` gains the factor times the "
     "coordinate `by`. Each is \"x\", \"y\" or \"z\".",
     "print(shear(\"x\", \"z\", 0.5) * point(0, 0, 4)) --> point(2, 0, 4)", shear},
    {0}};
