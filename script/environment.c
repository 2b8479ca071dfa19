#include "script/environment.h"

#include <string.h>

#include "script/api.h"
#include "script/budget.h"
#include "script/suggestion.h"

/* The upvalues of the two metamethods. */
#define PUBLIC lua_upvalueindex(1)
#define ASSIGNED lua_upvalueindex(2) /* environment -> the names that it has held; weak */

static const char *const withheld[] = {
    "io",       "os",   "require", "package",        "dofile",
    "loadfile", "load", "debug",   "collectgarbage", "loadstring"};

/* Habits from other languages. */
static const struct {
    const char *typed, *meant;
} habits[] = {{"True", "true"},
              {"False", "false"},
              {"None", "nil"},
              {"null", "nil"},
              {"Nil", "nil"},
              {"NULL", "nil"},
              {"TRUE", "true"},
              {"FALSE", "false"},
              {"len", "#list"},
              {"str", "tostring"},
              {"unpack", "table.unpack"},
              {"range", "for i = 1, n do"}};

static void push_copy(lua_State *lua, int table) {
    table = lua_absindex(lua, table);
    lua_createtable(lua, 0, 32);
    for (lua_pushnil(lua); lua_next(lua, table);) {
        lua_pushvalue(lua, -2);
        lua_insert(lua, -2);
        lua_rawset(lua, -4);
    }
}

static void push_assigned(lua_State *lua) {
    lua_pushvalue(lua, 1);
    if (lua_rawget(lua, ASSIGNED) == LUA_TNIL) {
        lua_pop(lua, 1);
        lua_newtable(lua);
        lua_pushvalue(lua, 1);
        lua_pushvalue(lua, -2);
        lua_rawset(lua, ASSIGNED);
    }
}

/* Remembering the name lets it be read as nil later. */
static int assign(lua_State *lua) {
    lua_settop(lua, 3);
    push_assigned(lua);
    lua_pushvalue(lua, 2);
    lua_pushboolean(lua, true);
    lua_rawset(lua, -3);
    lua_pushvalue(lua, 2);
    lua_pushvalue(lua, 3);
    lua_rawset(lua, 1);
    lua_settop(lua, 3);
    return 1;
}

static void consider_locals(lua_State *lua, Suggestion *suggestion) {
    lua_Debug call;
    if (!host_user_line(lua, &call)) {
        return;
    }
    const char *name = NULL;
    for (int i = 1; (name = lua_getlocal(lua, &call, i)); i++) {
        suggestion_consider(suggestion, "", name);
        lua_pop(lua, 1);
    }
    lua_getinfo(lua, "f", &call);
    for (int i = 1; (name = lua_getupvalue(lua, -1, i)); i++) {
        suggestion_consider(suggestion, "", name);
        lua_pop(lua, 1);
    }
    lua_pop(lua, 1);
}

static int unknown_name(lua_State *lua, const char *name) {
    for (size_t i = 0; i < sizeof withheld / sizeof *withheld; i++) {
        if (strcmp(name, withheld[i]) == 0) {
            return luaL_error(lua,
                              "'%s' is not available: Monge scripts cannot use files, other "
                              "programs or the clock.",
                              name);
        }
    }
    for (size_t i = 0; i < sizeof habits / sizeof *habits; i++) {
        if (strcmp(name, habits[i].typed) == 0) {
            return luaL_error(lua, "unknown name '%s'; did you mean '%s'?", name, habits[i].meant);
        }
    }
    Suggestion suggestion = suggestion_for(name);
    consider_locals(lua, &suggestion);
    suggestion_consider_keys(&suggestion, lua, 1, "");
    suggestion.tier++;
    suggestion_consider_keys(&suggestion, lua, PUBLIC, "");
    suggestion.tier++;
    lua_getfield(lua, PUBLIC, "math");
    suggestion_consider_keys(&suggestion, lua, -1, "math.");
    for (const Binding *binding = host_of(lua)->bindings; binding->entry; binding++) {
        const Signature *member = &binding->signature;
        if (member->kind == ENTRY_METHOD && strcmp(member->name, name) == 0) {
            return luaL_error(lua, "unknown name '%s'; did you mean the method, as in v:%s(...)?",
                              name, name);
        }
    }
    if (suggestion.best[0]) {
        bool capitals = strcasecmp(suggestion.best, name) == 0;
        return luaL_error(lua, "unknown name '%s'; did you mean '%s'?%s", name, suggestion.best,
                          capitals ? " Capital letters matter." : "");
    }
    return luaL_error(lua,
                      "unknown name '%s'. Give it a value before this line. A local name is "
                      "known only inside the block that made it.",
                      name);
}

/* A public name is copied in at first use; a library as a table of its own. */
static int look_up(lua_State *lua) {
    budget_charge(lua, 20);
    push_assigned(lua);
    lua_pushvalue(lua, 2);
    if (lua_rawget(lua, -2) != LUA_TNIL || lua_type(lua, 2) != LUA_TSTRING) {
        return 0;
    }
    const char *name = lua_tostring(lua, 2);
    if (strcmp(name, "_G") == 0) {
        lua_pushvalue(lua, 1);
    } else if (lua_getfield(lua, PUBLIC, name) == LUA_TTABLE) {
        push_copy(lua, -1);
    } else if (lua_isnil(lua, -1)) {
        return unknown_name(lua, name);
    }
    lua_replace(lua, 3);
    return assign(lua);
}

void environment_open(lua_State *lua) {
    lua_pushglobaltable(lua);
    push_copy(lua, -1);
    int public = lua_gettop(lua);
    static const char *const internal[] = {"_G", "require", "load"};
    for (size_t i = 0; i < sizeof internal / sizeof *internal; i++) {
        lua_pushnil(lua);
        lua_setfield(lua, public, internal[i]);
    }
    luaL_newmetatable(lua, "monge.environment");
    lua_pushliteral(lua, "environment");
    lua_setfield(lua, -2, "__metatable");
    lua_pushvalue(lua, public);
    lua_newtable(lua);
    lua_newtable(lua);
    lua_pushliteral(lua, "k");
    lua_setfield(lua, -2, "__mode");
    lua_setmetatable(lua, -2);
    luaL_setfuncs(lua, (const luaL_Reg[]){{"__index", look_up}, {"__newindex", assign}, {0}}, 2);
    lua_pop(lua, 1);
    host_provide(lua, "script.public");
    lua_pop(lua, 1);
}

void environment_push(lua_State *lua) {
    lua_createtable(lua, 0, 8);
    luaL_setmetatable(lua, "monge.environment");
}
