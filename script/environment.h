/* The globals that a script sees. It may assign any name and shadow ours, and nothing that it does
 * reaches another environment. Reading a name that was never given a value is an error. */
#ifndef MONGE_SCRIPT_ENVIRONMENT_H
#define MONGE_SCRIPT_ENVIRONMENT_H

#include <lua.h>

/* Takes the public names from the state's globals as they now stand, and provides them as the
 * module "script.public". */
void environment_open(lua_State *lua);

/* Pushes a fresh environment. */
void environment_push(lua_State *lua);

#endif
