#include "script/value.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/figure.h"
#include "script/api.h"
#include "script/budget.h"
#include "script/solids.h"

typedef struct {
    uint64_t birth;
    Shape shape;
    double block[];
} Value;

void value_open(lua_State *lua) {
    Host *host = host_of(lua);
    host->value_metatable = lua_topointer(lua, -1);
    lua_rawsetp(lua, LUA_REGISTRYINDEX, host->value_metatable);
}

const Shape *value_test(lua_State *lua, int index) {
    if (lua_type(lua, index) != LUA_TUSERDATA || !lua_getmetatable(lua, index)) {
        return NULL;
    }
    bool ours = lua_topointer(lua, -1) == host_of(lua)->value_metatable;
    lua_pop(lua, 1);
    return ours ? &((const Value *)lua_touserdata(lua, index))->shape : NULL;
}

uint64_t value_birth(lua_State *lua, int index) {
    return value_test(lua, index) ? ((const Value *)lua_touserdata(lua, index))->birth : 0;
}

int value_error(lua_State *lua, const char *format, ...) {
    const char *name = api_running_name(lua);
    lua_pushfstring(lua, "%s%s", name ? name : "", name ? ": " : "");
    va_list arguments;
    va_start(arguments, format);
    lua_pushvfstring(lua, format, arguments);
    va_end(arguments);
    lua_concat(lua, 2);
    return lua_error(lua);
}

void value_require(lua_State *lua, GeometryStatus status) {
    if (status == GEOMETRY_NO_MEMORY) {
        budget_check_machine(lua);
    }
    if (status != GEOMETRY_OK) {
        value_error(lua, "%s", geometry_status_message(status));
    }
}

static void push_checked(lua_State *lua, Shape shape, int user_values) {
    Host *host = host_of(lua);
    Block block = shape_block(&shape);
    Value *value = lua_newuserdatauv(lua, sizeof(Value) + block.size, user_values);
    value->birth = host->births;
    value->shape = shape;
    if (block.size) {
        block.bytes = memcpy(value->block, block.bytes, block.size);
        shape_set_block(&value->shape, block);
    }
    lua_rawgetp(lua, LUA_REGISTRYINDEX, host->value_metatable);
    lua_setmetatable(lua, -2);
}

int value_push(lua_State *lua, Shape shape) {
    if (shape.kind == SHAPE_SOLID) {
        Held *held = solids_hold(lua);
        return solids_push(lua, held, solid_figure_tree(&shape.solid, &held->solid));
    }
    value_require(lua, shape_check(&shape));
    push_checked(lua, shape, 0);
    return 1;
}

int value_push_held(lua_State *lua, Shape shape) {
    push_checked(lua, shape, 1);
    lua_insert(lua, -2);
    lua_setiuservalue(lua, -2, 1);
    return 1;
}

void value_attach_record(lua_State *lua) {
    push_checked(lua, *value_test(lua, -2), VALUE_RECORD);
    lua_insert(lua, -3);
    lua_setiuservalue(lua, -3, VALUE_RECORD);
    lua_getiuservalue(lua, -1, 1);
    lua_setiuservalue(lua, -3, 1);
    lua_pop(lua, 1);
}

int value_push_made(lua_State *lua, GeometryStatus status, Shape made) {
    Buffer *kept = &host_of(lua)->scratch;
    Block block = shape_block(&made);
    buffer_truncate(kept, 0);
    if (status == GEOMETRY_OK) {
        buffer_add(kept, block.bytes, block.size);
    }
    free((void *)block.bytes);
    budget_charge(lua, (int64_t)(kept->size / sizeof(Vector)));
    value_require(lua, kept->failed ? GEOMETRY_NO_MEMORY : status);
    shape_set_block(&made, (Block){kept->data, kept->size});
    return value_push(lua, made);
}

Work value_work(lua_State *lua) {
    const Host *host = host_of(lua);
    return (Work){0, host->limits.work > host->work ? host->limits.work - host->work : 0};
}

int value_push_point(lua_State *lua, Vector point) {
    return value_push(lua, (Shape){.kind = SHAPE_POINT, .point = point});
}

int value_push_vector(lua_State *lua, Vector vector) {
    return value_push(lua, (Shape){.kind = SHAPE_VECTOR, .vector = vector});
}

int value_push_number(lua_State *lua, double number) {
    value_require(lua, isfinite(number) ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
    lua_pushnumber(lua, number + 0.0); /* Adding zero turns -0 into 0. */
    return 1;
}

int value_push_points(lua_State *lua, const Vector *points, size_t count) {
    budget_charge(lua, 10 * (int64_t)count);
    lua_createtable(lua, (int)count, 0);
    for (size_t i = 0; i < count; i++) {
        value_push_point(lua, points[i]);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    return 1;
}

const char *value_describe(lua_State *lua, int index) {
    const Shape *shape = value_test(lua, index);
    if (shape) {
        return lua_pushfstring(lua, "a %s", shape_kind_name(shape->kind));
    }
    switch (lua_type(lua, index)) {
    case LUA_TNONE:
        return lua_pushliteral(lua, "missing");
    case LUA_TNIL:
        return lua_pushliteral(lua, "nil");
    case LUA_TBOOLEAN:
        return lua_pushstring(lua, lua_toboolean(lua, index) ? "true" : "false");
    case LUA_TTABLE:
        return lua_pushstring(lua, lua_rawlen(lua, index) ? "a list" : "a table");
    default:
        return lua_pushfstring(lua, "a %s", luaL_typename(lua, index));
    }
}
