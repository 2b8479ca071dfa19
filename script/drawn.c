#include "script/drawn.h"

#include "script/budget.h"
#include "script/model/primitives.h"
#include "script/part.h"

/* Pushes the parts and then their offsets. */
static void push_lists(lua_State *lua) {
    luaL_checkstack(lua, 8, NULL);
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, PRIMITIVES_RUN);
    luaL_getsubtable(lua, -1, "parts");
    luaL_getsubtable(lua, -2, "offsets");
    lua_remove(lua, -3);
}

void drawn_note(lua_State *lua) {
    int shape = lua_gettop(lua);
    luaL_checkstack(lua, 8, NULL);
    if (part_get(lua, shape, PART_NAME) != LUA_TNIL ||
        part_get(lua, shape, PART_PARENT) != LUA_TNIL) {
        push_lists(lua);
        lua_Integer next = (lua_Integer)lua_rawlen(lua, -1) + 1;
        lua_pushinteger(lua, (lua_Integer)host_of(lua)->drawing.size);
        lua_rawseti(lua, -2, next);
        lua_pushvalue(lua, shape);
        lua_rawseti(lua, -3, next);
    }
    lua_settop(lua, shape);
}

/* Past the end of the list, beyond any drawing. */
static lua_Integer number_at(lua_State *lua, int list, lua_Integer place) {
    lua_Integer number =
        lua_rawgeti(lua, list, place) == LUA_TNIL ? LUA_MAXINTEGER : lua_tointeger(lua, -1);
    lua_pop(lua, 1);
    return number;
}

void drawn_erase(lua_State *lua, int stretches) {
    push_lists(lua);
    int offsets = lua_gettop(lua), parts = offsets - 1;
    lua_Integer count = (lua_Integer)lua_rawlen(lua, offsets), kept = count, gone = 0, at = 1;
    while (kept > 0 && number_at(lua, offsets, kept) >= number_at(lua, stretches, 1)) {
        kept--;
    }
    budget_charge(lua, 8 * (count - kept));
    for (lua_Integer i = kept + 1; i <= count; i++) {
        lua_Integer offset = number_at(lua, offsets, i);
        for (; number_at(lua, stretches, at + 1) <= offset; at += 2) {
            gone += number_at(lua, stretches, at + 1) - number_at(lua, stretches, at);
        }
        if (offset < number_at(lua, stretches, at)) {
            lua_rawgeti(lua, parts, i);
            lua_rawseti(lua, parts, ++kept);
            lua_pushinteger(lua, offset - gone);
            lua_rawseti(lua, offsets, kept);
        }
    }
    for (; count > kept; count--) {
        for (int list = parts; list <= offsets; list++) {
            lua_pushnil(lua);
            lua_rawseti(lua, list, count);
        }
    }
    lua_pop(lua, 2);
}
