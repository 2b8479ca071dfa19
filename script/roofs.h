/* A wing or a roofscape is a solid that remembers its sides, and a side is the plane of its wall.
 * So each works wherever that shape does. The memory is a Building kept beside the value. */
#ifndef MONGE_SCRIPT_ROOFS_H
#define MONGE_SCRIPT_ROOFS_H

#include "geometry/roof/wing.h"
#include "script/value.h"

/* A userdata, whose one user value is free for remembering results. */
typedef struct {
    int kind;     /* the bit of "side", "wing" or "roofscape" in Types */
    Segment axis; /* of a wing or side */
    size_t count;
    RoofSide sides[];
} Building;

/* Pushes one with zeroed sides. */
Building *roofs_new(lua_State *lua, const char *kind, size_t count);

/* Pops a Building, which the value beneath it then remembers. Returns 1. */
int roofs_attach(lua_State *lua);

/* What the value at an index remembers, or NULL. The first also pushes it, or nil. */
const Building *roofs_push(lua_State *lua, int index);
const Building *roofs_test(lua_State *lua, int index);

/* The value on top of the stack is the one at an index, placed by a frame. It is given the placed
 * sides, if there are any and the frame keeps them upright. Returns 1. */
int roofs_carry(lua_State *lua, int index, const Frame *frame);

/* Whether it is a wing or roofscape whose roofs reach past its solid. */
bool roofs_overhang(lua_State *lua, int index);

#endif
