#include "script/library.h"

#include <lualib.h>
#include <string.h>

#include "script/budget.h"
#include "script/ordering.h"
#include "script/printing.h"

enum { ITEM_STEPS = 3, CALL_STEPS = 10, SLOW_CALL_STEPS = 60 };

/* Every wrapper holds the stock function as its upvalue, and runs it in its own frame so that
 * Lua's argument errors keep the right name and line. */
static int call_stock(lua_State *lua, int64_t steps) {
    budget_charge(lua, steps);
    return lua_tocfunction(lua, lua_upvalueindex(1))(lua);
}

static int charge_call(lua_State *lua) {
    return call_stock(lua, CALL_STEPS + lua_gettop(lua));
}

static int charge_slow_call(lua_State *lua) {
    return call_stock(lua, SLOW_CALL_STEPS + lua_gettop(lua));
}

static int64_t string_steps(lua_State *lua) {
    int64_t steps = SLOW_CALL_STEPS;
    for (int i = lua_gettop(lua); i > 0; i--) {
        steps += lua_type(lua, i) == LUA_TSTRING ? (int64_t)lua_rawlen(lua, i) / 4 : 1;
    }
    return steps;
}

/* A pattern can take any time at all. The clock stops it, and needs to know the line. */
static int charge_string(lua_State *lua) {
    lua_Debug call;
    host_of(lua)->line = host_user_line(lua, &call);
    return call_stock(lua, string_steps(lua));
}

static int charge_results(lua_State *lua) {
    int count = call_stock(lua, 2 * (int64_t)CALL_STEPS);
    budget_charge(lua, count);
    return count;
}

static int64_t span(lua_Integer first, lua_Integer last) {
    double count = (double)last - (double)first;
    return count < 0 ? 0 : count > 1e15 ? INT64_C(1) << 50 : (int64_t)count;
}

static lua_Integer list_length(lua_State *lua) {
    luaL_checktype(lua, 1, LUA_TTABLE);
    return luaL_len(lua, 1);
}

static int charge_insert(lua_State *lua) {
    int64_t moved = lua_gettop(lua) > 2 ? span(lua_tointeger(lua, 2), list_length(lua)) : 0;
    return call_stock(lua, CALL_STEPS + 2 * moved);
}

static int charge_remove(lua_State *lua) {
    int64_t moved = lua_gettop(lua) > 1 ? span(lua_tointeger(lua, 2), list_length(lua)) : 0;
    return call_stock(lua, CALL_STEPS + 2 * moved);
}

static int charge_move(lua_State *lua) {
    return call_stock(lua, CALL_STEPS + 2 * span(lua_tointeger(lua, 2), lua_tointeger(lua, 3)));
}

static int charge_concat(lua_State *lua) {
    lua_Integer last = luaL_optinteger(lua, 4, list_length(lua));
    return call_stock(lua, SLOW_CALL_STEPS + 8 * span(luaL_optinteger(lua, 3, 1), last));
}

static int next_item(lua_State *lua) {
    lua_Integer place = luaL_intop(+, luaL_checkinteger(lua, 2), 1);
    host_of(lua)->work += ITEM_STEPS;
    lua_pushinteger(lua, place);
    return lua_geti(lua, 1, place) == LUA_TNIL ? 1 : 2;
}

static int charge_items(lua_State *lua) {
    int count = charge_call(lua);
    lua_pushcfunction(lua, next_item);
    lua_replace(lua, -1 - count);
    return count;
}

/* The stock one copies piece by piece, even when there are 2^60 empty pieces. */
static int repeat_string(lua_State *lua) {
    size_t length = 0;
    size_t gap = 0;
    const char *text = luaL_checklstring(lua, 1, &length);
    lua_Integer count = luaL_checkinteger(lua, 2);
    const char *separator = luaL_optlstring(lua, 3, "", &gap);
    double wanted = count > 0 ? (double)count * (double)(length + gap) : 0;
    if (wanted > (double)host_of(lua)->limits.memory) {
        host_of(lua)->refused = SIZE_MAX;
    }
    budget_charge(lua, SLOW_CALL_STEPS);
    size_t total = (size_t)wanted;
    luaL_Buffer result;
    char *bytes = luaL_buffinitsize(lua, &result, total);
    if (total) {
        memcpy(bytes, text, length);
        memcpy(bytes + length, separator, gap);
        for (size_t done = length + gap; done < total; done *= 2) {
            memcpy(bytes + done, bytes, done < total - done ? done : total - done);
        }
    }
    luaL_pushresultsize(&result, total ? total - gap : 0);
    return 1;
}

/* %p, and %s of a table, would show an address. */
static int format_string(lua_State *lua) {
    for (const char *at = strchr(luaL_checkstring(lua, 1), '%'); at; at = strchr(at, '%')) {
        at += 1 + strspn(at + 1, "-+ #0123456789.");
        if (*at == 'p') {
            return luaL_error(lua, "string.format: %%p is not available, as addresses vary");
        }
        at += *at != '\0';
    }
    for (int i = lua_gettop(lua); i > 1; i--) {
        if (lua_type(lua, i) > LUA_TSTRING) {
            printing_push(lua, i);
            lua_replace(lua, i);
        }
    }
    return call_stock(lua, string_steps(lua) + (int64_t)SLOW_CALL_STEPS * lua_gettop(lua));
}

/* Lua turns hooks off while a finaliser runs, so its work could not be counted. */
static int set_metatable(lua_State *lua) {
    if (lua_istable(lua, 2)) {
        lua_pushliteral(lua, "__gc");
        if (lua_rawget(lua, 2) != LUA_TNIL) {
            return luaL_error(lua, "setmetatable: finalisers (__gc) are not available in Monge");
        }
        lua_pop(lua, 1);
    }
    return charge_call(lua);
}

/* The stock one takes a seed from the clock when it is given none. */
static int seed_random(lua_State *lua) {
    budget_charge(lua, SLOW_CALL_STEPS);
    if (lua_isnone(lua, 1)) {
        lua_pushinteger(lua, 0);
    }
    lua_pushvalue(lua, lua_upvalueindex(1));
    lua_insert(lua, 1);
    lua_call(lua, lua_gettop(lua) - 1, 0);
    return 0;
}

static int to_string(lua_State *lua) {
    luaL_checkany(lua, 1);
    printing_push(lua, 1);
    return 1;
}

static int print(lua_State *lua) {
    Host *host = host_of(lua);
    int count = lua_gettop(lua);
    for (int i = 1; i <= count || i == 1; i++) {
        size_t size = 0;
        if (i <= count) {
            printing_push(lua, i);
            const char *text = lua_tolstring(lua, -1, &size);
            buffer_add(&host->printed, text,
                       size < (size_t)host->limits.printed ? size : (size_t)host->limits.printed);
            lua_pop(lua, 1);
        }
        buffer_add_text(&host->printed, i < count ? "\t" : "\n");
        if (host->printed.size > (size_t)host->limits.printed) {
            buffer_truncate(&host->printed, (size_t)host->limits.printed);
            budget_stop(lua,
                        "this printed more than the output limit of %I KB. Take the print out of "
                        "the loop, or check that the loop ends.",
                        (lua_Integer)(host->limits.printed >> 10));
        }
    }
    budget_charge(lua, CALL_STEPS);
    return 0;
}

typedef struct {
    const char *name;
    lua_CFunction open;
    lua_CFunction usual; /* wraps whichever function `special` does not name */
    luaL_Reg special[8]; /* with no function, the stock one stays as it is */
    const char *removed[6];
} Library;

static const Library libraries[] = {
    {LUA_GNAME,
     luaopen_base,
     charge_call,
     {{"print", print},
      {"tostring", to_string},
      {"setmetatable", set_metatable},
      {"tonumber", charge_string},
      {"ipairs", charge_items},
      {"pcall", charge_slow_call},
      {"xpcall", charge_slow_call}},
     {"dofile", "loadfile", "collectgarbage", "warn"}},
    {LUA_MATHLIBNAME,
     luaopen_math,
     charge_call,
     {{"random", NULL}, {"randomseed", seed_random}},
     {0}},
    {LUA_STRLIBNAME,
     luaopen_string,
     charge_string,
     {{"rep", repeat_string},
      {"format", format_string},
      {"len", charge_call},
      {"sub", charge_results},
      {"byte", charge_results}},
     {"dump"}},
    {LUA_TABLIBNAME,
     luaopen_table,
     charge_results,
     {{"insert", charge_insert},
      {"remove", charge_remove},
      {"move", charge_move},
      {"concat", charge_concat},
      {"pack", charge_call}},
     {0}},
    {LUA_UTF8LIBNAME, luaopen_utf8, charge_string, {{0}}, {0}},
    {LUA_COLIBNAME, luaopen_coroutine, charge_slow_call, {{0}}, {0}},
};

static lua_CFunction wrapper_for(const Library *library, const char *name) {
    for (const luaL_Reg *special = library->special; special->name; special++) {
        if (strcmp(special->name, name) == 0) {
            return special->func;
        }
    }
    return library->usual;
}

/* Wraps the functions of the table on top of the stack, and pops it. */
static void wrap_library(lua_State *lua, const Library *library) {
    for (const char *const *name = library->removed; *name; name++) {
        lua_pushnil(lua);
        lua_setfield(lua, -2, *name);
    }
    for (lua_pushnil(lua); lua_next(lua, -2);) {
        const char *name = lua_tostring(lua, -2);
        lua_CFunction wrapper = lua_iscfunction(lua, -1) ? wrapper_for(library, name) : NULL;
        if (wrapper) {
            lua_pushcclosure(lua, wrapper, 1);
        }
        lua_setfield(lua, -3, name);
    }
    lua_pop(lua, 1);
}

void library_open(lua_State *lua) {
    for (size_t i = 0; i < sizeof libraries / sizeof *libraries; i++) {
        luaL_requiref(lua, libraries[i].name, libraries[i].open, 1);
        wrap_library(lua, &libraries[i]);
    }
    lua_pushliteral(lua, "");
    lua_getmetatable(lua, -1);
    lua_pushliteral(lua, "string");
    lua_setfield(lua, -2, "__metatable");
    wrap_library(lua, &(Library){.usual = charge_string}); /* Its arithmetic reads numbers. */
    lua_pop(lua, 1);

    host_require(lua, "script.steady");
    lua_pushcfunction(lua, ordering_keys);
    lua_call(lua, 1, 0);
    library_restart_random(lua);
}

void library_restart_random(lua_State *lua) {
    lua_getglobal(lua, LUA_MATHLIBNAME);
    lua_getfield(lua, -1, "randomseed");
    lua_call(lua, 0, 0);
    lua_pop(lua, 1);
}
