/* Public names that are written in Lua, and the objects that they make. reference.h says how to
 * add one. */
#ifndef MONGE_SCRIPT_WRITTEN_H
#define MONGE_SCRIPT_WRITTEN_H

#include "script/host.h"

/* The body of an entry's function: calls the module's function of the entry's name, and gives its
 * results. A method or field receives its object's state in place of the object. */
int written_call(lua_State *lua, const char *module);

/* Pops the function that is to index every object. */
void written_open(lua_State *lua);

/* The bit in Types of the object at an index, or -1 if something else is there. */
int written_kind(lua_State *lua, int index);

#endif
