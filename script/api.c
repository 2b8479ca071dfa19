#include "script/api.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "script/arguments.h"
#include "script/budget.h"
#include "script/operators.h"
#include "script/roofs.h"
#include "script/suggestion.h"
#include "script/value.h"
#include "script/written.h"

enum { CALL_STEPS = 16, FIELD_STEPS = 8 };

static void refuse_if_forbidden(lua_State *lua, const Binding *binding, int count) {
    if (binding->forbidden >> count & 1) {
        const char *name = binding->signature.name;
        bool starred = strcmp(name, "place") == 0 || strcmp(name, "compose") == 0;
        const char *form = binding->forbidden == ~0U
                               ? (starred ? " (also written with *)" : "")
                               : lua_pushfstring(lua, " with %d arguments", count);
        budget_stop(lua,
                    "%s%s is forbidden in this exercise, because it would do the work for you. "
                    "Build the answer from simpler steps.",
                    name, form);
    }
}

static int gate(lua_State *lua) {
    const Binding *binding = lua_touserdata(lua, lua_upvalueindex(1));
    budget_charge(lua, CALL_STEPS);
    if (binding->forbidden == ~0U) {
        refuse_if_forbidden(lua, binding, 0);
    }
    refuse_if_forbidden(lua, binding, arguments_check(lua, &binding->signature));
    return binding->entry->function(lua);
}

const Signature *api_running_signature(lua_State *lua) {
    lua_Debug call;
    const Signature *signature = NULL;
    if (lua_getstack(lua, 0, &call) && lua_getinfo(lua, "f", &call)) {
        if (lua_tocfunction(lua, -1) == gate && lua_getupvalue(lua, -1, 1)) {
            signature = &((const Binding *)lua_touserdata(lua, -1))->signature;
            lua_pop(lua, 1);
        }
        lua_pop(lua, 1);
    }
    return signature;
}

const char *api_running_name(lua_State *lua) {
    const Signature *signature = api_running_signature(lua);
    return signature ? signature->name : NULL;
}

int api_call_method(lua_State *lua, const char *name) {
    lua_getfield(lua, 1, name);
    lua_insert(lua, 1);
    lua_call(lua, lua_gettop(lua) - 1, 1);
    return 1;
}

/* The table of the kind's members is on top of the stack. */
static int no_such_member(lua_State *lua, int owner) {
    int members = lua_gettop(lua);
    const char *kind = reference_kind_name(owner);
    if (lua_type(lua, 2) != LUA_TSTRING) {
        return luaL_error(lua, "a %s is not a list, so [ ] does not work on it. It has %s.", kind,
                          suggestion_push_names(lua, members));
    }
    const char *name = lua_tostring(lua, 2);
    if (owner == SHAPE_POINT) {
        lua_rawgeti(lua, lua_upvalueindex(1), SHAPE_VECTOR);
        if (lua_getfield(lua, -1, name) != LUA_TNIL) {
            return luaL_error(lua,
                              "%s belongs to vectors, and this is a point. Subtract two points to "
                              "get a vector: (q - p):%s(...)",
                              name, name);
        }
    }
    Suggestion suggestion = suggestion_for(name);
    suggestion_consider_keys(&suggestion, lua, members, "");
    if (roofs_test(lua, 1)) {
        lua_rawgeti(lua, lua_upvalueindex(1), value_test(lua, 1)->kind);
        suggestion_consider_keys(&suggestion, lua, lua_gettop(lua), "");
    }
    if (suggestion.best[0]) {
        return luaL_error(lua, "a %s has no '%s'; did you mean '%s'?", kind, name, suggestion.best);
    }
    return luaL_error(lua, "a %s has no '%s'. It has %s.", kind, name,
                      suggestion_push_names(lua, members));
}

/* A method is stored as its function, and a field as its binding. */
static int index_value(lua_State *lua) {
    const Shape *shape = value_test(lua, 1);
    int kind = shape ? (int)shape->kind : written_kind(lua, 1);
    budget_charge(lua, FIELD_STEPS);
    lua_rawgeti(lua, lua_upvalueindex(1), kind);
    lua_pushvalue(lua, 2);
    int type = lua_rawget(lua, -2);
    const Building *building = type == LUA_TNIL ? roofs_test(lua, 1) : NULL;
    if (building) {
        kind = building->kind;
        lua_rawgeti(lua, lua_upvalueindex(1), kind);
        lua_pushvalue(lua, 2);
        type = lua_rawget(lua, -2);
    }
    if (type == LUA_TNIL) {
        lua_pop(lua, 1);
        return no_such_member(lua, kind);
    }
    if (type == LUA_TFUNCTION) {
        return 1;
    }
    const Binding *binding = lua_touserdata(lua, -1);
    refuse_if_forbidden(lua, binding, 0);
    return binding->entry->function(lua);
}

static void bind(lua_State *lua, Binding *binding, int members) {
    const Signature *signature = &binding->signature;
    if (signature->kind == ENTRY_CONSTANT) {
        binding->entry->function(lua);
    } else {
        lua_pushlightuserdata(lua, binding);
        if (signature->kind != ENTRY_FIELD) {
            lua_pushcclosure(lua, gate, 1);
        }
    }
    if (!signature->owners) {
        lua_setglobal(lua, signature->name);
        return;
    }
    for (int kind = 0; kind < KIND_LIMIT; kind++) {
        if ((signature->owners >> kind & 1) && reference_kind_name(kind)) {
            lua_rawgeti(lua, members, kind);
            lua_pushvalue(lua, -2);
            lua_setfield(lua, -2, signature->name);
            lua_pop(lua, 1);
        }
    }
    lua_pop(lua, 1);
}

static Binding *list_bindings(void) {
    Buffer list = {0};
    for (size_t i = 0; reference_subject(i); i++) {
        for (const Entry *entry = reference_subject(i)->entries; entry->signature; entry++) {
            if (entry->function) {
                Binding binding = {.entry = entry, .signature = reference_signature(entry)};
                buffer_add(&list, &binding, sizeof binding);
            }
        }
    }
    buffer_add(&list, &(Binding){0}, sizeof(Binding));
    return (void *)buffer_take(&list);
}

void api_open(lua_State *lua) {
    Host *host = host_of(lua);
    host->bindings = list_bindings();
    if (!host->bindings) {
        luaL_error(lua, "not enough memory");
        return;
    }
    lua_newtable(lua);
    int members = lua_gettop(lua);
    for (int kind = 0; kind < KIND_LIMIT; kind++) {
        if (reference_kind_name(kind)) {
            lua_newtable(lua);
            lua_rawseti(lua, members, kind);
        }
    }
    operators_push_metatable(lua);
    lua_pushvalue(lua, members);
    lua_pushcclosure(lua, index_value, 1);
    lua_pushvalue(lua, -1);
    written_open(lua);
    lua_setfield(lua, -2, "__index");
    value_open(lua);
    for (Binding *binding = host->bindings; binding->entry; binding++) {
        bind(lua, binding, members);
    }
    lua_pop(lua, 1);
}

bool api_forbid(Host *host, const char *name) {
    char plain[64];
    size_t length = strcspn(name, "/");
    snprintf(plain, sizeof plain, "%.*s", (int)length, name);
    unsigned counts = ~0U;
    if (name[length]) {
        int count = name[length + 1] - '0';
        if (count < 0 || count > PARAMETER_LIMIT || name[length + 2]) {
            return false;
        }
        counts = 1U << count;
    }
    bool found = false;
    for (Binding *binding = host->bindings; binding->entry; binding++) {
        if (binding->signature.kind != ENTRY_CONSTANT &&
            reference_answers_to(&binding->signature, plain)) {
            binding->forbidden |= counts;
            found = true;
        }
    }
    return found;
}

void api_allow_all(Host *host) {
    for (Binding *binding = host->bindings; binding->entry; binding++) {
        if (binding->forbidden) { /* A write would copy the page in every forked worker. */
            binding->forbidden = 0;
        }
    }
}
