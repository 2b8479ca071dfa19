#include "script/ordering.h"

#include <stdlib.h>
#include <string.h>

#include "script/budget.h"
#include "script/value.h"

enum { STEPS_A_KEY = 6, STEPS_A_SORTED_KEY = 24 };

typedef struct {
    int type;
    double number;
    lua_Integer whole; /* tells apart integers that one double stands for */
    const char *text;
    size_t length;
    lua_Integer slot;
} Key;

static uint64_t birth_of(lua_State *lua, int index) {
    if (lua_type(lua, index) == LUA_TUSERDATA) {
        return value_birth(lua, index);
    }
    if (lua_isthread(lua, index)) {
        return budget_birth(lua_getextraspace(lua_tothread(lua, index)));
    }
    if (lua_iscfunction(lua, index)) {
        if (!lua_getupvalue(lua, index, 1)) {
            return 0; /* A C function with no upvalue is not an allocated object. */
        }
        lua_pop(lua, 1);
    }
    return budget_birth(lua_topointer(lua, index));
}

static Key key_at(lua_State *lua, int index, lua_Integer slot) {
    Key key = {.type = lua_type(lua, index), .text = "", .slot = slot};
    if (key.type == LUA_TBOOLEAN) {
        key.whole = lua_toboolean(lua, index);
    } else if (key.type == LUA_TNUMBER) {
        key.number = lua_tonumber(lua, index);
        key.whole = lua_tointeger(lua, index);
    } else if (key.type == LUA_TSTRING) {
        key.text = lua_tolstring(lua, index, &key.length);
    } else {
        key.type = LUA_TTABLE;
        key.whole = (lua_Integer)birth_of(lua, index);
    }
    return key;
}

static int compare_keys(const void *left, const void *right) {
    const Key *a = left;
    const Key *b = right;
    if (a->type != b->type) {
        return a->type - b->type;
    }
    if (a->number != b->number) {
        return a->number < b->number ? -1 : 1;
    }
    if (a->whole != b->whole) {
        return a->whole < b->whole ? -1 : 1;
    }
    int order = memcmp(a->text, b->text, a->length < b->length ? a->length : b->length);
    return order ? order : (a->length > b->length) - (a->length < b->length);
}

void ordering_push_keys(lua_State *lua, int index) {
    index = lua_absindex(lua, index);
    luaL_checkstack(lua, 8, NULL);
    lua_newtable(lua);
    int keys = lua_gettop(lua);
    lua_Integer run = 0;
    while (lua_rawgeti(lua, index, run + 1) != LUA_TNIL) {
        lua_pushinteger(lua, ++run);
        lua_rawseti(lua, keys, run);
        lua_pop(lua, 1);
    }
    lua_newtable(lua);
    int others = lua_gettop(lua);
    lua_Integer count = 0;
    for (lua_pushnil(lua); lua_next(lua, index);) {
        lua_pop(lua, 1);
        if (!lua_isinteger(lua, -1) || lua_tointeger(lua, -1) < 1 || lua_tointeger(lua, -1) > run) {
            lua_pushvalue(lua, -1);
            lua_rawseti(lua, others, ++count);
        }
    }
    budget_charge(lua, STEPS_A_KEY * (run + 4) + STEPS_A_SORTED_KEY * count);
    Key *sorted = lua_newuserdatauv(lua, (size_t)count * sizeof(Key), 0);
    for (lua_Integer i = 0; i < count; i++) {
        lua_rawgeti(lua, others, i + 1);
        sorted[i] = key_at(lua, lua_gettop(lua), i + 1);
        lua_pop(lua, 1);
    }
    qsort(sorted, (size_t)count, sizeof(Key), compare_keys);
    for (lua_Integer i = 0; i < count; i++) {
        lua_rawgeti(lua, others, sorted[i].slot);
        lua_rawseti(lua, keys, run + i + 1);
    }
    lua_settop(lua, keys);
}

int ordering_keys(lua_State *lua) {
    luaL_checktype(lua, 1, LUA_TTABLE);
    ordering_push_keys(lua, 1);
    return 1;
}
