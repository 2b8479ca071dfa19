/* The parts of Lua's standard library that scripts get. Nothing in them reaches a file, a clock or
 * an address, each call is charged to the budget, and each gives the same result on every run. */
#ifndef MONGE_SCRIPT_LIBRARY_H
#define MONGE_SCRIPT_LIBRARY_H

#include <lua.h>

/* Puts them among the state's globals. */
void library_open(lua_State *lua);

/* Makes math.random start its sequence again. */
void library_restart_random(lua_State *lua);

#endif
