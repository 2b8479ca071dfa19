/* Solids in a Lua state. A solid's value holds a reference to its tree, and the host's cache
 * remembers what has been evaluated. */
#ifndef MONGE_SCRIPT_SOLIDS_H
#define MONGE_SCRIPT_SOLIDS_H

#include "geometry/match.h"
#include "geometry/solid/evaluate.h"
#include "script/value.h"

/* Where the kernel writes its results, so that no Lua error can lose them. */
typedef struct {
    SolidContext context; /* limited to the work and memory that the script has left */
    uint64_t granted;
    int64_t counted; /* bytes, towards the script's memory */
    const Solid *solid;
    const Mesh *mesh;
    SolidParts parts;
    Block block; /* from malloc */
} Held;

/* Pushes an empty one, which frees what it holds when it is collected. */
Held *solids_hold(lua_State *lua);

/* Charges the work done so far in the context, then raises the status unless it is GEOMETRY_OK. */
void solids_settle(lua_State *lua, Held *held, GeometryStatus status);

/* Settles, and replaces the Held on top of the stack with the value of its solid. Returns 1. */
int solids_push(lua_State *lua, Held *held, GeometryStatus status);

/* Frees the mesh, parts and block now, as the collector does not know how large they are. */
void solids_clear(Held *held);

/* Evaluates the solid, so that its faults and its cost fall on the script's own line. Gives what it
 * weighs in a drawing. */
size_t solids_evaluate(lua_State *lua, const Solid *solid);

/* Evaluates the solid, and charges the work of drawing it. */
void solids_charge_drawing(lua_State *lua, const Solid *solid);

/* As match_shapes, but two solids match if they fill the same space. */
bool solids_match(lua_State *lua, const Shape *expected, const Shape *actual, MatchRule rule);

#endif
