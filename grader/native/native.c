#include "grader/native/native.h"

#include "script/budget.h"

/* The grader's own work is bounded by what it is given. Course code and diagnosis run under
 * budgets of their own; see within(). */
#define OWN_WORK (INT64_C(1) << 50)
#define OWN_MEMORY (INT64_C(2) << 30)

static int open_module(lua_State *lua) {
    const luaL_Reg *const parts[] = {native_files,    native_scripts, native_workers,
                                     native_shapes,   native_solids,  native_pictures,
                                     native_markdown, native_courses, NULL};
    lua_newtable(lua);
    for (size_t i = 0; parts[i]; i++) {
        luaL_setfuncs(lua, parts[i], 0);
    }
    host_provide(lua, "grader.native");
    return 0;
}

Host *native_host_create(Session *pattern, Error *error) {
    Host *host = host_create(error);
    if (!host) {
        return NULL;
    }
    host->owner = pattern;
    host->limits.work = OWN_WORK;
    host->limits.memory = OWN_MEMORY;
    lua_pushcfunction(host->lua, open_module);
    if (lua_pcall(host->lua, 0, 0, 0) != LUA_OK) {
        error_format(error, "the grader did not start: %s", lua_tostring(host->lua, -1));
        host_free(host);
        return NULL;
    }
    return host;
}

typedef struct {
    const char *module, *name;
    NativeStep fill, read;
    void *data;
} Call;

static int protected_call(lua_State *lua) {
    const Call *call = lua_touserdata(lua, 1);
    lua_settop(lua, 0);
    host_require(lua, call->module);
    lua_getfield(lua, 1, call->name);
    lua_remove(lua, 1);
    lua_newtable(lua);
    if (call->fill) {
        call->fill(lua, call->data);
    }
    lua_call(lua, 1, 1);
    if (call->read) {
        call->read(lua, call->data);
    }
    return 0;
}

bool native_call(Host *host, const char *module, const char *name, NativeStep fill, NativeStep read,
                 void *data, Error *error) {
    lua_State *lua = host->lua;
    budget_reset(lua);
    budget_count(lua, false);
    lua_pushcfunction(lua, protected_call);
    lua_pushlightuserdata(lua, &(Call){module, name, fill, read, data});
    bool done = lua_pcall(lua, 1, 0, 0) == LUA_OK;
    if (!done && lua_istable(lua, -1)) {
        error_format(error, "%s", native_get_bytes(lua, -1, "fault").data);
    } else if (!done) {
        error_format(error, "a fault in Monge itself: %s", lua_tostring(lua, -1));
    }
    lua_settop(lua, 0);
    return done;
}

int native_fault(lua_State *lua, const char *message) {
    lua_newtable(lua);
    native_set_text(lua, "fault", message);
    return lua_error(lua);
}

Bytes native_bytes(lua_State *lua, int index) {
    Bytes bytes = {0};
    bytes.data = luaL_optlstring(lua, index, "", &bytes.size);
    return bytes;
}

Bytes native_get_bytes(lua_State *lua, int index, const char *field) {
    Bytes bytes =
        lua_getfield(lua, index, field) == LUA_TSTRING ? native_bytes(lua, -1) : wire_text(NULL);
    lua_pop(lua, 1);
    return bytes;
}

double native_get_number(lua_State *lua, int index, const char *field) {
    lua_getfield(lua, index, field);
    double number = lua_tonumber(lua, -1);
    lua_pop(lua, 1);
    return number;
}

bool native_get_flag(lua_State *lua, int index, const char *field) {
    lua_getfield(lua, index, field);
    bool flag = lua_toboolean(lua, -1);
    lua_pop(lua, 1);
    return flag;
}

void native_set_bytes(lua_State *lua, const char *field, Bytes bytes) {
    lua_pushlstring(lua, bytes.data, bytes.size);
    lua_setfield(lua, -2, field);
}

void native_set_text(lua_State *lua, const char *field, const char *text) {
    lua_pushstring(lua, text);
    lua_setfield(lua, -2, field);
}

void native_set_texts(lua_State *lua, const char *field, const char *const *texts, size_t count) {
    lua_newtable(lua);
    for (size_t i = 0; i < count; i++) {
        lua_pushstring(lua, texts[i]);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    lua_setfield(lua, -2, field);
}

void native_set_integer(lua_State *lua, const char *field, lua_Integer integer) {
    lua_pushinteger(lua, integer);
    lua_setfield(lua, -2, field);
}

void native_set_flag(lua_State *lua, const char *field, bool flag) {
    lua_pushboolean(lua, flag);
    lua_setfield(lua, -2, field);
}

int native_push_buffer(lua_State *lua, Buffer *buffer) {
    /* The host takes the bytes first, in case pushing them raises an error. */
    Buffer *scratch = &host_of(lua)->scratch;
    bool failed = buffer->failed;
    buffer_free(scratch);
    if (failed) {
        buffer_free(buffer);
        return native_fault(lua, "out of memory");
    }
    *scratch = *buffer;
    *buffer = (Buffer){0};
    lua_pushlstring(lua, buffer_text(scratch), scratch->size);
    return 1;
}
