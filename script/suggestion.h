/* "Did you mean": picks the nearest of some names, whatever order they are offered in. */
#ifndef MONGE_SCRIPT_SUGGESTION_H
#define MONGE_SCRIPT_SUGGESTION_H

#include <lua.h>

typedef struct {
    const char *typed;
    char best[80]; /* empty if nothing is near */
    int rank;
    int tier; /* raise it between groups of names: at equal distance, an earlier group wins */
} Suggestion;

Suggestion suggestion_for(const char *typed);

/* The prefix is shown with the name, but is not compared. */
void suggestion_consider(Suggestion *suggestion, const char *prefix, const char *name);
void suggestion_consider_keys(Suggestion *suggestion, lua_State *lua, int table,
                              const char *prefix);

/* Pushes a table's keys, which are strings, in order and joined by commas. */
const char *suggestion_push_names(lua_State *lua, int table);

#endif
