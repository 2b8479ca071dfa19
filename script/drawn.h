/* The parts in a run's drawing, kept for its schedule and its split tree. The run's table has them
 * as the list `parts`, and where each starts in the drawing as `offsets`. */
#ifndef MONGE_SCRIPT_DRAWN_H
#define MONGE_SCRIPT_DRAWN_H

#include "script/host.h"

/* Notes the shape on top of the stack, which is about to be drawn, if it has a name or a parent. */
void drawn_note(lua_State *lua);

/* Follows an erasure from the drawing: the list at an index has the starts and ends of rising
 * stretches of bytes, and a missing end is the drawing's. */
void drawn_erase(lua_State *lua, int stretches);

#endif
