/* Reads the style argument of the drawing functions. */
#ifndef MONGE_SCRIPT_API_STYLE_H
#define MONGE_SCRIPT_API_STYLE_H

#include <lua.h>

#include "geometry/scene.h"

/* Applies nil, a string of words or a table to an element. Its label stays valid while whatever
 * this leaves on the stack is there. */
void style_read(lua_State *lua, int index, Element *element);

/* A string or number as a label, cut to a length that a drawing can hold. It is left on the stack.
 */
const char *style_push_label(lua_State *lua, int index);

#endif
