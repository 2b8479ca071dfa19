/* Points, vectors and trigonometry in degrees. */
#include "geometry/angle.h"
#include "script/api/subjects.h"
#include "script/arguments.h"

static Vector coordinates(lua_State *lua) {
    return (Vector){lua_tonumber(lua, 1), lua_tonumber(lua, 2), lua_tonumber(lua, 3)};
}

static int point(lua_State *lua) {
    return value_push_point(lua, coordinates(lua));
}

static int vector(lua_State *lua) {
    return value_push_vector(lua, coordinates(lua));
}

static int kind(lua_State *lua) {
    lua_pushstring(lua, shape_kind_name(value_test(lua, 1)->kind));
    return 1;
}

static int x_of(lua_State *lua) {
    return value_push_number(lua, arguments_vector(lua, 1).x);
}

static int y_of(lua_State *lua) {
    return value_push_number(lua, arguments_vector(lua, 1).y);
}

static int z_of(lua_State *lua) {
    return value_push_number(lua, arguments_vector(lua, 1).z);
}

static int origin(lua_State *lua) {
    return value_push_point(lua, (Vector){0, 0, 0});
}

static int x_axis(lua_State *lua) {
    return value_push_vector(lua, (Vector){1, 0, 0});
}

static int y_axis(lua_State *lua) {
    return value_push_vector(lua, (Vector){0, 1, 0});
}

static int z_axis(lua_State *lua) {
    return value_push_vector(lua, (Vector){0, 0, 1});
}

static int cylindrical(lua_State *lua) {
    Vector given = coordinates(lua);
    return value_push_point(lua, vector_cylindrical(given.x, given.y, given.z));
}

static int spherical(lua_State *lua) {
    Vector given = coordinates(lua);
    return value_push_point(lua, vector_spherical(given.x, given.y, given.z));
}

static int sine(lua_State *lua) {
    return value_push_number(lua, angle_sine(lua_tonumber(lua, 1)));
}

static int cosine(lua_State *lua) {
    return value_push_number(lua, angle_cosine(lua_tonumber(lua, 1)));
}

static int tangent(lua_State *lua) {
    double angle = lua_tonumber(lua, 1);
    if (angle_cosine(angle) == 0) {
        return value_error(lua, "an upright line has no slope, so %f degrees has no tangent.",
                           angle);
    }
    return value_push_number(lua, angle_sine(angle) / angle_cosine(angle));
}

/* Rounding often takes a true 1 a little over. */
static double ratio(lua_State *lua) {
    double given = lua_tonumber(lua, 1);
    if (fabs(given) > 1 + 1e-9) {
        value_error(lua, "the ratio should be from -1 to 1, but it is %f.", given);
    }
    return fmax(-1, fmin(1, given));
}

static int arc_sine(lua_State *lua) {
    return value_push_number(lua, angle_from_radians(asin(ratio(lua))));
}

static int arc_cosine(lua_State *lua) {
    return value_push_number(lua, angle_from_radians(acos(ratio(lua))));
}

static int arc_tangent(lua_State *lua) {
    double run = luaL_optnumber(lua, 2, 1);
    return value_push_number(lua, angle_from_radians(atan2(lua_tonumber(lua, 1) + 0.0, run + 0.0)));
}

const Entry basics_entries[] = {
    {"point(x: number, y: number, z?: number) -> point",
     "A place. x runs east, y north and z up; z is 0 if left out.",
     "print(point(3, 4)) --> point(3, 4, 0)", point},
    {"vector(x: number, y: number, z?: number) -> vector",
     "A move: a direction and a length, with no place of its own. z is 0 if left out.",
     "print(point(1, 1) + vector(2, 0, 5)) --> point(3, 1, 5)", vector},
    {"point|vector.x -> number", "The first coordinate.", "print(point(3, 4, 5).x) --> 3.0", x_of},
    {"point|vector.y -> number", "The second coordinate.", "print(point(3, 4, 5).y) --> 4.0", y_of},
    {"point|vector.z -> number", "The third coordinate.", "print(point(3, 4, 5).z) --> 5.0", z_of},
    {"shape.kind -> string", "What a value is: \"point\", \"vector\", \"line\" and so on.",
     "print((point(3, 4) - ORIGIN).kind) --> vector", kind},
    {"+",
     "A point plus a vector is a point, and a vector plus a vector is a vector. Two points "
     "cannot be added.",
     "print(ORIGIN + X + Y) --> point(1, 1, 0)", NULL},
    {"-",
     "q - p is the vector from point p to point q. A point minus a vector is a point, and -v "
     "is v reversed.",
     "print(point(5, 5) - point(1, 2)) --> vector(4, 3, 0)", NULL},
    {"*", "A number times a vector stretches it. A frame times anything places it: see place.",
     "print(3 * vector(1, 2)) --> vector(3, 6, 0)", NULL},
    {"/", "A vector divided by a number shrinks it.", "print(vector(3, 6) / 3) --> vector(1, 2, 0)",
     NULL},
    {"==",
     "Two shapes are equal when they are the same kind and the same figure, apart from "
     "rounding. Plain numbers get no such allowance. ~= is the opposite.",
     "print(point(0.1 + 0.2, 0) == point(0.3, 0)) --> true\nprint(0.1 + 0.2 == 0.3) --> false",
     NULL},
    {"ORIGIN -> point", "The point (0, 0, 0).", "print(ORIGIN) --> point(0, 0, 0)", origin},
    {"X -> vector", "One unit east.", "print(2 * X) --> vector(2, 0, 0)", x_axis},
    {"Y -> vector", "One unit north.", "print(2 * Y) --> vector(0, 2, 0)", y_axis},
    {"Z -> vector", "One unit up.", "print(2 * Z) --> vector(0, 0, 2)", z_axis},
    {"polar(r: number, angle: number) -> point",
     "The point on the ground at distance r from the origin, at an angle anticlockwise from X.",
     "print(polar(2, 90)) --> point(0, 2, 0)", cylindrical},
    {"cylindrical(r: number, angle: number, z: number) -> point",
     "A polar point, raised to height z.", "print(cylindrical(2, 180, 3)) --> point(-2, 0, 3)",
     cylindrical},
    {"spherical(r: number, azimuth: number, zenith: number) -> point",
     "The point at distance r from the origin. The azimuth turns anticlockwise from X, and the "
     "zenith angle leans down from Z.",
     "print(spherical(2, 90, 90)) --> point(0, 2, 0)", spherical},
    {"sin(angle: number) -> number", "The sine of an angle in degrees.", "print(sin(30)) --> 0.5",
     sine},
    {"cos(angle: number) -> number", "The cosine of an angle in degrees.", "print(cos(60)) --> 0.5",
     cosine},
    {"tan(angle: number) -> number", "The tangent of an angle in degrees: rise over run.",
     "print(tan(45)) --> 1.0", tangent},
    {"asin(ratio: number) -> number", "The angle, from -90 to 90 degrees, that has this sine.",
     "print(asin(0.5)) --> 30.0", arc_sine},
    {"acos(ratio: number) -> number",
     "The angle, from 0 to 180 degrees, that has this cosine. A ratio that rounding has taken just "
     "past 1 or -1 is forgiven.",
     "print(acos(-1)) --> 180.0", arc_cosine},
    {"atan(slope: number) -> number", "The angle, from -90 to 90 degrees, that has this tangent.",
     "print(atan(1)) --> 45.0", arc_tangent},
    {"atan2(y: number, x: number) -> number",
     "The angle from X round to the direction (x, y), from -180 to 180 degrees. Note that y comes "
     "first.",
     "print(atan2(1, -1)) --> 135.0", arc_tangent},
    {0}};
