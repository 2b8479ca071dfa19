/* An object is an empty table whose state is out of the script's reach, in a weak table. */
#include "script/written.h"

#include <string.h>

#include "script/api.h"
#include "script/budget.h"
#include "script/value.h"

#define STATES "monge.object states"
#define INDEXER "monge.object indexer"

enum { NEW_OBJECT_STEPS = 500 }; /* The collector is slow with weak tables. */
enum { KIND_SLOT = 1 }; /* in an object's metatable, as a light userdata that no script can make */

int written_kind(lua_State *lua, int index) {
    if (!lua_istable(lua, index) || !lua_getmetatable(lua, index)) {
        return -1;
    }
    const char *name =
        lua_rawgeti(lua, -1, KIND_SLOT) == LUA_TLIGHTUSERDATA ? lua_touserdata(lua, -1) : NULL;
    lua_pop(lua, 2);
    return name ? reference_object_kind(name) : -1;
}

static void push_state(lua_State *lua, int index) {
    lua_getfield(lua, LUA_REGISTRYINDEX, STATES);
    lua_pushvalue(lua, index);
    lua_rawget(lua, -2);
    lua_remove(lua, -2);
}

static int refuse_assignment(lua_State *lua) {
    return luaL_error(lua, "a %s cannot be changed with =. Use its methods.",
                      reference_kind_name(written_kind(lua, 1)));
}

static int object_text(lua_State *lua) {
    lua_pushstring(lua, reference_kind_name(written_kind(lua, 1)));
    return 1;
}

static int new_object(lua_State *lua) {
    int kind = reference_object_kind(luaL_checkstring(lua, 1));
    luaL_argcheck(lua, kind >= 0, 1, "not a kind of object");
    const char *name = reference_kind_name(kind);
    budget_charge(lua, NEW_OBJECT_STEPS);
    lua_newtable(lua);
    if (luaL_newmetatable(lua, name)) {
        luaL_setfuncs(
            lua,
            (const luaL_Reg[]){{"__newindex", refuse_assignment}, {"__tostring", object_text}, {0}},
            0);
        lua_getfield(lua, LUA_REGISTRYINDEX, INDEXER);
        lua_setfield(lua, -2, "__index");
        lua_pushstring(lua, name);
        lua_setfield(lua, -2, "__metatable");
        lua_pushlightuserdata(lua, (void *)name);
        lua_rawseti(lua, -2, KIND_SLOT);
    }
    lua_setmetatable(lua, -2);
    lua_getfield(lua, LUA_REGISTRYINDEX, STATES);
    lua_pushvalue(lua, -2);
    lua_pushvalue(lua, 2);
    lua_rawset(lua, -3);
    lua_pop(lua, 1);
    return 1;
}

static int state_of(lua_State *lua) {
    push_state(lua, 1);
    return 1;
}

static int is_list(lua_State *lua) {
    bool plain = lua_istable(lua, 1) && written_kind(lua, 1) < 0;
    lua_pushnil(lua);
    lua_pushboolean(lua, plain && (lua_rawlen(lua, 1) > 0 || !lua_next(lua, 1)));
    return 1;
}

static int describe(lua_State *lua) {
    int kind = written_kind(lua, 1);
    if (kind >= 0) {
        lua_pushfstring(lua, "a %s", reference_kind_name(kind));
    } else {
        value_describe(lua, 1);
    }
    return 1;
}

void written_open(lua_State *lua) {
    lua_setfield(lua, LUA_REGISTRYINDEX, INDEXER);
    lua_newtable(lua);
    lua_newtable(lua);
    lua_pushliteral(lua, "k");
    lua_setfield(lua, -2, "__mode");
    lua_setmetatable(lua, -2);
    lua_setfield(lua, LUA_REGISTRYINDEX, STATES);
    lua_newtable(lua);
    luaL_setfuncs(lua,
                  (const luaL_Reg[]){{"new", new_object},
                                     {"state", state_of},
                                     {"describe", describe},
                                     {"is_list", is_list},
                                     {0}},
                  0);
    host_provide(lua, "script.object");
}

int written_call(lua_State *lua, const char *module) {
    const Signature *signature = api_running_signature(lua);
    /* A field is read by the indexer, which has the object and the field's name as arguments. */
    const char *name = signature ? signature->name : lua_tostring(lua, 2);
    int count = signature ? lua_gettop(lua) : 1;
    lua_settop(lua, signature ? count : 2);
    if (!signature || signature->kind == ENTRY_METHOD) {
        if (written_kind(lua, 1) >= 0) {
            push_state(lua, 1);
            lua_replace(lua, 1);
        }
    }
    /* Loading is not charged, or a script's work would depend on what ran before it. */
    Host *host = host_of(lua);
    int64_t work = host->work;
    host_require(lua, module);
    host->work = work;
    lua_getfield(lua, -1, name);
    lua_insert(lua, 1);
    lua_settop(lua, count + 1);
    lua_call(lua, count, LUA_MULTRET);
    return lua_gettop(lua);
}
