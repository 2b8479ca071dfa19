#include "script/suggestion.h"

#include <stdio.h>
#include <string.h>

#include "script/budget.h"
#include "script/ordering.h"
#include "support/text.h"

enum { LONGEST_NAME = 60, TIERS = 8, STEPS_A_NAME = 40 };

Suggestion suggestion_for(const char *typed) {
    return (Suggestion){.typed = typed};
}

void suggestion_consider(Suggestion *suggestion, const char *prefix, const char *name) {
    if (strnlen(name, LONGEST_NAME) == LONGEST_NAME ||
        strnlen(suggestion->typed, LONGEST_NAME) == LONGEST_NAME ||
        (!*prefix && strcmp(name, suggestion->typed) == 0)) {
        return;
    }
    int slip = text_slip(suggestion->typed, name);
    if (slip < 0) {
        return;
    }
    char whole[sizeof suggestion->best];
    snprintf(whole, sizeof whole, "%s%s", prefix, name);
    int rank = slip * TIERS + suggestion->tier;
    if (!suggestion->best[0] || rank < suggestion->rank ||
        (rank == suggestion->rank && strcmp(whole, suggestion->best) < 0)) {
        memcpy(suggestion->best, whole, sizeof whole);
        suggestion->rank = rank;
    }
}

void suggestion_consider_keys(Suggestion *suggestion, lua_State *lua, int table,
                              const char *prefix) {
    table = lua_absindex(lua, table);
    for (lua_pushnil(lua); lua_next(lua, table); lua_pop(lua, 1)) {
        budget_charge(lua, STEPS_A_NAME);
        if (lua_type(lua, -2) == LUA_TSTRING) {
            suggestion_consider(suggestion, prefix, lua_tostring(lua, -2));
        }
    }
}

const char *suggestion_push_names(lua_State *lua, int table) {
    ordering_push_keys(lua, table);
    int keys = lua_gettop(lua);
    lua_pushliteral(lua, "");
    for (lua_Integer i = 1; i <= (lua_Integer)lua_rawlen(lua, keys); i++) {
        lua_pushstring(lua, i > 1 ? ", " : "");
        lua_rawgeti(lua, keys, i);
        lua_concat(lua, 3);
    }
    lua_remove(lua, keys);
    return lua_tostring(lua, -1);
}
