/* The methods of vectors. */
#include "script/api/subjects.h"
#include "script/arguments.h"

static int dot(lua_State *lua) {
    return value_push_number(lua, vector_dot(arguments_vector(lua, 1), arguments_vector(lua, 2)));
}

static int cross(lua_State *lua) {
    return value_push_vector(lua, vector_cross(arguments_vector(lua, 1), arguments_vector(lua, 2)));
}

static int length(lua_State *lua) {
    return value_push_number(lua, vector_length(arguments_vector(lua, 1)));
}

static int no_direction(lua_State *lua) {
    return value_error(lua, "the zero vector has no direction. Test for that case first, with if.");
}

static int unit(lua_State *lua) {
    Vector result;
    return vector_unit(arguments_vector(lua, 1), &result) ? value_push_vector(lua, result)
                                                          : no_direction(lua);
}

static int angle(lua_State *lua) {
    double degrees = 0;
    return vector_angle(arguments_vector(lua, 1), arguments_vector(lua, 2), &degrees)
               ? value_push_number(lua, degrees)
               : no_direction(lua);
}

static int project(lua_State *lua) {
    Vector part;
    return vector_project(arguments_vector(lua, 1), arguments_vector(lua, 2), &part)
               ? value_push_vector(lua, part)
               : no_direction(lua);
}

const Entry vectors_entries[] = {
    {"vector:dot(v: vector) -> number",
     "The dot product: positive when the two point the same way, 0 when they are at right angles.",
     "print(vector(1, 2, 3):dot(vector(4, 0, 1))) --> 7.0", dot},
    {"vector:cross(v: vector) -> vector",
     "The cross product: at right angles to both by the right-hand rule, and as long as the area "
     "of their parallelogram.",
     "print(X:cross(Y)) --> vector(0, 0, 1)", cross},
    {"vector:length() -> number", "How long the vector is.", "print(vector(3, 4):length()) --> 5.0",
     length},
    {"vector:unit() -> vector",
     "The vector of length 1 in the same direction. It is an error for the zero vector.",
     "print(vector(3, 4):unit()) --> vector(0.6, 0.8, 0)", unit},
    {"vector:angle(v: vector) -> number", "The angle between the two, from 0 to 180 degrees.",
     "print(X:angle(vector(1, 1))) --> 45.0", angle},
    {"vector:project(v: vector) -> vector", "The part of this vector that lies along v.",
     "print(vector(3, 4):project(vector(10, 0))) --> vector(3, 0, 0)", project},
    {0}};
