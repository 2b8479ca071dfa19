#include "script/model/primitives.h"

#include <string.h>

#include "script/budget.h"
#include "script/drawn.h"
#include "script/marks.h"
#include "script/suggestion.h"
#include "script/wire.h"

enum { BYTES_A_STEP = 64 };

/* The upvalues of a chunk that is one run. Like any chunk's, the first is its environment. */
enum { ENVIRONMENT = 1, CHUNK, SOURCE, WHOLE };

static int perform(lua_State *lua) {
    lua_settop(lua, 0);
    lua_createtable(lua, 0, 4);
    lua_pushvalue(lua, 1);
    lua_setfield(lua, LUA_REGISTRYINDEX, PRIMITIVES_RUN);
    lua_pushvalue(lua, lua_upvalueindex(SOURCE));
    lua_setfield(lua, 1, "source");
    lua_pushvalue(lua, lua_upvalueindex(WHOLE));
    lua_setfield(lua, 1, "whole");
    lua_pushliteral(lua, "param"); /* The editor puts its own there, which makes sliders. */
    lua_rawget(lua, lua_upvalueindex(ENVIRONMENT));
    lua_setfield(lua, 1, "param");
    lua_pushvalue(lua, lua_upvalueindex(CHUNK));
    lua_pushvalue(lua, lua_upvalueindex(ENVIRONMENT));
    lua_setupvalue(lua, 2, 1);
    lua_call(lua, 0, 1);
    if (lua_getfield(lua, 1, "finish") == LUA_TFUNCTION) {
        lua_pushvalue(lua, 1);
        lua_call(lua, 1, 0);
    }
    lua_settop(lua, 2);
    return 1;
}

/* as_run(environment, chunk, source, whole) -> chunk */
static int as_run(lua_State *lua) {
    lua_settop(lua, WHOLE);
    lua_pushcclosure(lua, perform, WHOLE);
    return 1;
}

/* mark_loops(source) -> the source with the marks of script/marks.h */
static int mark_loops(lua_State *lua) {
    Buffer *marked = &host_of(lua)->scratch;
    size_t size = 0;
    const char *source = luaL_checklstring(lua, 1, &size);
    buffer_truncate(marked, 0);
    marks_add(source, size, marked);
    if (!marked->failed) {
        lua_pushlstring(lua, buffer_text(marked), marked->size);
    }
    return 1;
}

static int current_run(lua_State *lua) {
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, PRIMITIVES_RUN);
    return 1;
}

/* line() -> the student's line or 0, and the file as Lua names it in errors */
static int user_line(lua_State *lua) {
    lua_Debug call;
    int line = host_user_line(lua, &call);
    budget_charge(lua, 20);
    lua_pushinteger(lua, line);
    lua_pushstring(lua, line ? call.short_src : "script");
    return 2;
}

/* attempt(function, values, count) -> true and its result, or false and a Problem */
static int attempt(lua_State *lua) {
    int count = (int)luaL_checkinteger(lua, 3);
    luaL_checkstack(lua, count + LUA_MINSTACK, "a node needs too many others");
    budget_charge(lua, 10 + count);
    lua_pushcfunction(lua, host_locate_error);
    int handler = lua_gettop(lua);
    lua_pushvalue(lua, 1);
    for (int i = 1; i <= count; i++) {
        lua_rawgeti(lua, 2, i);
    }
    lua_pushboolean(lua, lua_pcall(lua, count, 1, handler) == LUA_OK);
    lua_insert(lua, -2);
    return 2;
}

/* earn(steps) gives work back, up to as much again as the limit. */
static int earn(lua_State *lua) {
    Host *host = host_of(lua);
    if (host->earned < host->limits.work) {
        host->earned += luaL_checkinteger(lua, 1);
        budget_give_back(host, luaL_checkinteger(lua, 1));
    }
    return 0;
}

/* extent() -> the bytes and the elements of the drawing */
static int extent(lua_State *lua) {
    lua_pushinteger(lua, (lua_Integer)host_of(lua)->drawing.size);
    lua_pushinteger(lua, host_of(lua)->elements);
    return 2;
}

static size_t offset_at(lua_State *lua, lua_Integer place, size_t least, size_t most) {
    size_t offset = lua_rawgeti(lua, 1, place) == LUA_TNIL ? most : (size_t)lua_tointeger(lua, -1);
    lua_pop(lua, 1);
    return offset < least ? least : offset > most ? most : offset;
}

/* erase({start, end, start, end ...}, elements) takes rising stretches out of the drawing. */
static int erase(lua_State *lua) {
    Host *host = host_of(lua);
    Buffer *drawing = &host->drawing;
    size_t first = offset_at(lua, 1, 0, drawing->size), kept = first, next = first;
    drawn_erase(lua, 1);
    int64_t moved = (int64_t)(drawing->size - first);
    for (lua_Integer i = 2; next < drawing->size; i += 2) {
        size_t start = offset_at(lua, i, next, drawing->size);
        next = offset_at(lua, i + 1, start, drawing->size);
        memmove(drawing->data + kept, drawing->data + start, next - start);
        kept += next - start;
    }
    buffer_truncate(drawing, kept);
    int64_t elements = luaL_checkinteger(lua, 2);
    host->elements -= elements;
    budget_give_back(host, -BUDGET_EARNED_BY_DRAWING * elements);
    budget_charge(lua, moved / BYTES_A_STEP);
    return 0;
}

/* save() -> the drawing, and its elements */
static int save(lua_State *lua) {
    const Host *host = host_of(lua);
    lua_pushlstring(lua, buffer_text(&host->drawing), host->drawing.size);
    lua_pushinteger(lua, host->elements);
    return 2;
}

static int restore(lua_State *lua) {
    Host *host = host_of(lua);
    size_t size = 0;
    const char *bytes = luaL_checklstring(lua, 1, &size);
    buffer_truncate(&host->drawing, 0);
    buffer_add(&host->drawing, bytes, size);
    host->elements = luaL_checkinteger(lua, 2);
    return 0;
}

/* settings() -> the table in which param() looks */
static int settings(lua_State *lua) {
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, WIRE_SETTINGS);
    return 1;
}

/* suggest(typed, table) -> the nearest of its keys, or "" */
static int suggest(lua_State *lua) {
    Suggestion suggestion = suggestion_for(luaL_checkstring(lua, 1));
    suggestion_consider_keys(&suggestion, lua, 2, "");
    lua_pushstring(lua, suggestion.best);
    return 1;
}

void primitives_open(lua_State *lua) {
    static const luaL_Reg functions[] = {{"as_run", as_run},
                                         {"run", current_run},
                                         {"line", user_line},
                                         {"extent", extent},
                                         {"erase", erase},
                                         {"save", save},
                                         {"restore", restore},
                                         {"settings", settings},
                                         {"suggest", suggest},
                                         {"attempt", attempt},
                                         {"earn", earn},
                                         {"mark_loops", mark_loops},
                                         {0}};
    lua_newtable(lua);
    luaL_setfuncs(lua, functions, 0);
    host_provide(lua, "script.primitives");
}
