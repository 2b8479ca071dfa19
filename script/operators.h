/* What + - * / == and the rest mean for shapes; and, where they mean nothing, what to write. */
#ifndef MONGE_SCRIPT_OPERATORS_H
#define MONGE_SCRIPT_OPERATORS_H

#include <lua.h>

/* Pushes the values' metatable, with everything in it but __index. */
void operators_push_metatable(lua_State *lua);

#endif
