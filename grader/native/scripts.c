/* Running a course's own Lua inside the grader, and values as text and bytes. */
#include "grader/native/native.h"
#include "script/api.h"
#include "script/budget.h"
#include "script/environment.h"
#include "script/library.h"
#include "script/printing.h"
#include "script/transfer.h"

/* environment() -> fresh globals, as a script has */
static int environment(lua_State *lua) {
    environment_push(lua);
    library_restart_random(lua);
    return 1;
}

/* within(steps, f, ...) -> what f drew and its results; or nil and a problem {file, line, text} */
static int within(lua_State *lua) {
    Host *host = host_of(lua);
    int64_t outer_limit = host->limits.work;
    int64_t limit = host->work + luaL_checkinteger(lua, 1);
    size_t drawn = host->drawing.size;
    int64_t elements = host->elements;
    lua_pushcfunction(lua, host_locate_error);
    lua_replace(lua, 1);
    host->limits.work = limit < outer_limit ? limit : outer_limit;
    bool counting = budget_count(lua, true);
    int status = lua_pcall(lua, lua_gettop(lua) - 2, LUA_MULTRET, 1);
    budget_count(lua, counting);
    host->limits.work = outer_limit;
    host->elements = elements;
    host->went_short |= host->refused && host->starved;
    host->refused = 0;
    host->loop_line = 0;
    buffer_truncate(&host->printed, 0);
    buffer_truncate(&host->parameters, 0);
    luaL_checkstack(lua, 2, NULL);
    if (status == LUA_OK) {
        lua_pushlstring(lua, buffer_text(&host->drawing) + drawn, host->drawing.size - drawn);
    } else {
        if (!lua_istable(lua, -1)) {
            lua_newtable(lua);
            native_set_text(lua, "text", "this needs more memory or depth than there is");
            lua_remove(lua, -2);
        }
        lua_pushnil(lua);
    }
    buffer_truncate(&host->drawing, drawn);
    lua_replace(lua, 1);
    return lua_gettop(lua);
}

/* show(value, digits) -> the value as Lua */
static int show(lua_State *lua) {
    printing_push_plain(lua, 1, (int)luaL_checkinteger(lua, 2));
    return 1;
}

/* pack(...) -> the values as bytes for a worker */
static int pack(lua_State *lua) {
    Buffer *bytes = &host_of(lua)->scratch;
    buffer_truncate(bytes, 0);
    transfer_put(lua, 1, bytes);
    lua_pushlstring(lua, buffer_text(bytes), bytes->size);
    return 1;
}

/* forbiddable(name) -> whether it is a name that an exercise can forbid */
static int forbiddable(lua_State *lua) {
    lua_pushboolean(lua, api_forbid(host_of(lua), luaL_checkstring(lua, 1)));
    api_allow_all(host_of(lua));
    return 1;
}

const luaL_Reg native_scripts[] = {{"environment", environment},
                                   {"within", within},
                                   {"show", show},
                                   {"pack", pack},
                                   {"forbiddable", forbiddable},
                                   {0}};
