/* Copies plain Lua values between states, as bytes: nil, booleans, numbers, strings, shapes, and
 * tables of those without their metatables. Any function arrives as one that does nothing. */
#ifndef MONGE_SCRIPT_TRANSFER_H
#define MONGE_SCRIPT_TRANSFER_H

#include <lua.h>

#include "script/wire.h"

enum { TRANSFER_BYTES_LIMIT = 16 << 20 };

/* Appends the values from an index to the top of the stack. Raises an error naming the limit if
 * they are too many or too deep, as a table that holds itself is. */
void transfer_put(lua_State *lua, int first, Buffer *bytes);

/* Appends a string to a run of values. */
void transfer_put_string(Buffer *bytes, Bytes text);

/* Pushes a run of values from untrusted bytes, and gives their number; or pushes nothing and gives
 * -1 if the bytes are bad. */
int transfer_push(lua_State *lua, Bytes bytes);

#endif
