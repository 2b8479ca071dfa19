/* Values as readable text. Shapes and tables read as the Lua that would make them, and no address
 * is ever shown. */
#ifndef MONGE_SCRIPT_PRINTING_H
#define MONGE_SCRIPT_PRINTING_H

#include <lua.h>

/* Pushes what tostring gives. */
const char *printing_push(lua_State *lua, int index);

/* Pushes a value as it would be written in a script, with numbers to so many significant digits.
 * It runs no metamethod. Long and deep tables are cut short. */
const char *printing_push_plain(lua_State *lua, int index, int digits);

#endif
