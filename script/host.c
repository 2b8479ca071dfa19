#include "script/host.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/cache.h"
#include "script/api.h"
#include "script/budget.h"
#include "script/embedded.h"
#include "script/environment.h"
#include "script/library.h"
#include "script/model/primitives.h"
#include "script/printing.h"

enum { DEEPEST_SEARCH = 64, LONGEST_MESSAGE = 2000 };

int host_user_line(lua_State *lua, lua_Debug *call) {
    for (int level = 0; level < DEEPEST_SEARCH && lua_getstack(lua, level, call); level++) {
        lua_getinfo(lua, "Sl", call);
        if (call->source[0] == '@' && call->currentline > 0) {
            return call->currentline;
        }
    }
    return 0;
}

/* Takes Lua's "file:line: " off a message, and the line from it. */
static const char *without_position(const char *text, const char *file, int *line) {
    size_t length = strlen(file);
    if (strncmp(text, file, length) != 0 || text[length] != ':') {
        return text;
    }
    char *end = NULL;
    long number = strtol(text + length + 1, &end, 10);
    if (number <= 0 || number > LIMIT_SOURCE_BYTES || strncmp(end, ": ", 2) != 0) {
        return text;
    }
    *line = (int)number;
    return end + 2;
}

int host_locate_error(lua_State *lua) {
    const char *text =
        lua_type(lua, 1) == LUA_TSTRING ? lua_tostring(lua, 1) : printing_push_plain(lua, 1, 14);
    lua_Debug call;
    int line = host_user_line(lua, &call);
    lua_createtable(lua, 0, 3);
    /* A graph's failure is raised after the script's last line, and brings its own position. */
    const char *file = line ? call.source + 1 : "script";
    text = without_position(text, line ? call.short_src : file, &line);
    if (line) {
        lua_pushstring(lua, file);
        lua_setfield(lua, -2, "file");
        lua_pushinteger(lua, line);
        lua_setfield(lua, -2, "line");
    }
    lua_pushlstring(lua, text, strnlen(text, LONGEST_MESSAGE));
    lua_setfield(lua, -2, "text");
    return 1;
}

void host_provide(lua_State *lua, const char *name) {
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, "monge.modules");
    lua_insert(lua, -2);
    lua_setfield(lua, -2, name);
    lua_pop(lua, 1);
}

void host_require(lua_State *lua, const char *name) {
    int top = lua_gettop(lua);
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, "monge.modules");
    if (lua_getfield(lua, -1, name) == LUA_TNIL) {
        const char *label = lua_pushfstring(lua, "=%s.lua", luaL_gsub(lua, name, ".", "/lua/"));
        size_t size = 0;
        const char *source = embedded_find(label + 1, &size);
        if (!source) {
            luaL_error(lua, "no module %s", name);
        }
        if (luaL_loadbufferx(lua, source, size, label, "b") != LUA_OK) {
            lua_error(lua);
        }
        lua_call(lua, 0, 1);
        lua_pushvalue(lua, -1);
        host_provide(lua, name);
    }
    lua_replace(lua, top + 1);
    lua_settop(lua, top + 1);
}

static int require_module(lua_State *lua) {
    host_require(lua, luaL_checkstring(lua, 1));
    return 1;
}

static void raise_error(lua_State *lua, int line, const char *message) {
    (void)line;
    lua_pushstring(lua, message);
    lua_error(lua);
}

static int furnish(lua_State *lua) {
    lua_register(lua, "require", require_module);
    library_open(lua);
    api_open(lua);
    environment_open(lua);
    primitives_open(lua);
    return 0;
}

Host *host_create(Error *error) {
    Host *host = calloc(1, sizeof *host);
    if (host) {
        host->limits = limits_default();
        host->stop = raise_error;
        host->lua = lua_newstate(budget_allocate, host);
    }
    if (!host || !host->lua) {
        free(host);
        error_format(error, "there is not enough memory to start Lua");
        return NULL;
    }
    *(Host **)lua_getextraspace(host->lua) = host;
    /* Whole collections happen at points fixed by allocation alone. Incremental steps would depend
     * on the order of hash tables, which changes from run to run. */
    lua_gc(host->lua, LUA_GCINC, 200, 100, 40);
    lua_pushcfunction(host->lua, furnish);
    if (lua_pcall(host->lua, 0, 0, 0) != LUA_OK) {
        error_format(error, "Lua did not start: %s", lua_tostring(host->lua, -1));
        host_free(host);
        return NULL;
    }
    budget_reset(host->lua);
    return host;
}

void host_free(Host *host) {
    if (!host) {
        return;
    }
    lua_close(host->lua);
    buffer_free(&host->drawing);
    buffer_free(&host->printed);
    buffer_free(&host->views);
    buffer_free(&host->parameters);
    buffer_free(&host->scratch);
    solid_cache_free(host->solids);
    free(host->bindings);
    free(host);
}
