/* Shapes as immutable Lua values. Each holds its own block, so none needs a finaliser; a solid's
 * tree is kept by a holder that has one (solids.h). */
#ifndef MONGE_SCRIPT_VALUE_H
#define MONGE_SCRIPT_VALUE_H

#include "geometry/shape.h"
#include "geometry/work.h"
#include "script/host.h"

/* Pops the table that is to be every value's metatable. */
void value_open(lua_State *lua);

/* The shape at an index, or NULL if something else is there. */
const Shape *value_test(lua_State *lua, int index);
uint64_t value_birth(lua_State *lua, int index);

/* These push a copy and return 1, or raise an error if the shape fails shape_check. */
int value_push(lua_State *lua, Shape shape);
int value_push_point(lua_State *lua, Vector point);
int value_push_vector(lua_State *lua, Vector vector);

/* Replaces the holder on top of the stack with a value that keeps it alive. */
int value_push_held(lua_State *lua, Shape shape);

/* Pops a record (part.h), and replaces the value beneath it with a copy that has it as this user
 * value. */
enum { VALUE_RECORD = 2 };
void value_attach_record(lua_State *lua);

/* Pushes a shape whose block came from malloc, or raises the status of its making. Either way the
 * block is freed first, so no error can lose it. */
int value_push_made(lua_State *lua, GeometryStatus status, Shape made);

/* A count that is limited to the work that the script has left. Charge what it has spent. */
Work value_work(lua_State *lua);

/* Pushes a number, or raises an error if it is not finite. */
int value_push_number(lua_State *lua, double number);

/* Pushes a list of points. */
int value_push_points(lua_State *lua, const Vector *points, size_t count);

/* Raises the status as an error of the running function, unless it is GEOMETRY_OK. */
void value_require(lua_State *lua, GeometryStatus status);

/* Raises an error that starts with the running function's name. The format is lua_pushfstring's. */
int value_error(lua_State *lua, const char *format, ...);

/* Pushes what a value is, in words: "a point", "a list", "nil". */
const char *value_describe(lua_State *lua, int index);

#endif
