/* Finds the loop that has run longest with no end in sight. A large model needs more work than an
 * endless loop can be given, so the two are told apart: a `for` that counts, or goes through a list
 * that it does not lengthen, is sure to end. It reads the marks of script/marks.h. */
#ifndef MONGE_SCRIPT_LOOPS_H
#define MONGE_SCRIPT_LOOPS_H

#include "script/host.h"

typedef enum { LOOP_WHILE, LOOP_FOR, LOOP_GROWING_LIST } LoopKind;

typedef struct {
    int line; /* 0 if there is no such loop */
    LoopKind kind;
} Loop;

/* Adds steps to each loop that is running and not sure to end. If one has now had more than
 * `allowed`, gives the innermost that took most of that. */
Loop loops_charge(lua_State *lua, int64_t steps, int64_t allowed);

#endif
