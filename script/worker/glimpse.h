/* Quick looks at a running script's names and values, none of which runs any of its code. */
#ifndef MONGE_SCRIPT_WORKER_GLIMPSE_H
#define MONGE_SCRIPT_WORKER_GLIMPSE_H

#include "script/host.h"
#include "script/wire.h"

enum { GLIMPSE_NAME_LIMIT = 12 };

/* The variables that a line of source mentions, each once. */
typedef struct {
    Bytes names[GLIMPSE_NAME_LIMIT];
    int count;
    int assigned;  /* how many of the first are given a value by the line */
    bool declares; /* those are new locals */
} Mentions;

/* Reads up to the end of the first line. */
Mentions glimpse_mentions(Bytes text);

/* Pushes the local or upvalue of that name in a call, or nothing if it has none. */
typedef enum { GLIMPSE_NONE, GLIMPSE_LOCAL, GLIMPSE_UPVALUE } Glimpsed;
Glimpsed glimpse_variable(lua_State *lua, lua_Debug *call, Bytes name);

int glimpse_local_count(lua_State *lua, lua_Debug *call);

/* Appends a value in few words. */
void glimpse_describe(lua_State *lua, int index, Buffer *words);

#endif
