/* What the files of roof functions share. */
#ifndef MONGE_SCRIPT_API_ROOFS_WINGS_H
#define MONGE_SCRIPT_API_ROOFS_WINGS_H

#include "script/roofs.h"

/* The start of an example. */
#define HOUSE "local house = wing(ORIGIN, point(10, 0), {width = 6})\n"

/* Pushes a plain solid, as wing_solid makes it, in the frame of an axis. */
void wings_push_solid(lua_State *lua, Wing wing, double level, Segment axis);

/* Returns 1. */
int wings_push_side(lua_State *lua, const RoofSide *side, Segment axis);

/* The function roofscape. */
int wings_join(lua_State *lua);

/* The function of every entry that is written in script/lua/roofs.lua. */
int wings_in_lua(lua_State *lua);

#endif
