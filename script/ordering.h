/* A fixed order for a table's keys, since Lua's own changes from run to run. */
#ifndef MONGE_SCRIPT_ORDERING_H
#define MONGE_SCRIPT_ORDERING_H

#include <lua.h>

/* Pushes a list of the keys of the table at `index`: first 1, 2, 3 ... as far as they run; then
 * false and true, other numbers rising, strings by byte, and objects from oldest to newest. */
void ordering_push_keys(lua_State *lua, int index);

/* The same as a Lua function of the table. */
int ordering_keys(lua_State *lua);

#endif
