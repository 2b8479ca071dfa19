/* Watches a script as it runs, for the editor: the values on each line, the shapes that each line
 * makes, and the params. It does not change what the script does, and is not charged to it.
 *
 * Its report is a run of records, each a WitnessTag and what that lists. */
#ifndef MONGE_SCRIPT_WORKER_WITNESS_H
#define MONGE_SCRIPT_WORKER_WITNESS_H

#include "script/host.h"
#include "script/wire.h"

typedef enum {
    WITNESS_NOTE,     /* a line, and its values in words */
    WITNESS_REPEATED, /* a line that ran more than once */
    WITNESS_SHAPE,    /* an element, whose line made it */
    WITNESS_DIALS,    /* bytes for dials_get */
    WITNESS_RETURN,   /* the last line that returned from a function */
    WITNESS_TAG_COUNT
} WitnessTag;

/* Starts on the script whose environment is at an index. Records are appended to `report`. The
 * source must last until witness_finish, and `turns` is a list of dials. */
void witness_start(lua_State *lua, int environment, Bytes source, Bytes turns, Buffer *report);

/* Stops watching, and completes the report. */
void witness_finish(lua_State *lua);

/* Pushes the table that errands.lua calls Remains, or nil if no script was watched. */
void witness_push_remains(lua_State *lua);

/* Appends the values from an index to the top of the stack, as a note and shapes of line 0. */
void witness_tell(lua_State *lua, int first, Buffer *report);

#endif
