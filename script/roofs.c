#include "script/roofs.h"

#include <string.h>

#include "script/budget.h"
#include "script/reference.h"

#define BUILDINGS "monge.buildings"

Building *roofs_new(lua_State *lua, const char *kind, size_t count) {
    size_t size = sizeof(Building) + count * sizeof(RoofSide);
    luaL_checkstack(lua, 12, NULL);
    budget_charge(lua, (int64_t)(size / 16));
    Building *building = memset(lua_newuserdatauv(lua, size, 1), 0, size);
    building->kind = reference_object_kind(kind);
    building->count = count;
    return building;
}

int roofs_attach(lua_State *lua) {
    if (!luaL_getsubtable(lua, LUA_REGISTRYINDEX, BUILDINGS)) {
        lua_newtable(lua);
        lua_pushliteral(lua, "k");
        lua_setfield(lua, -2, "__mode");
        lua_setmetatable(lua, -2);
    }
    lua_pushvalue(lua, -3);
    lua_pushvalue(lua, -3);
    lua_rawset(lua, -3);
    lua_pop(lua, 2);
    return 1;
}

const Building *roofs_push(lua_State *lua, int index) {
    const Shape *shape = value_test(lua, index);
    index = lua_absindex(lua, index);
    if (!shape || (shape->kind != SHAPE_SOLID && shape->kind != SHAPE_PLANE)) {
        lua_pushnil(lua);
    } else if (lua_getfield(lua, LUA_REGISTRYINDEX, BUILDINGS) == LUA_TTABLE) {
        lua_pushvalue(lua, index);
        lua_rawget(lua, -2);
        lua_remove(lua, -2);
    }
    return lua_touserdata(lua, -1);
}

const Building *roofs_test(lua_State *lua, int index) {
    const Building *building = roofs_push(lua, index);
    lua_pop(lua, 1);
    return building;
}

int roofs_carry(lua_State *lua, int index, const Frame *frame) {
    const Building *given = roofs_test(lua, index);
    if (!given || !roof_frame_is_upright(frame)) {
        return 1;
    }
    Building *placed = roofs_new(lua, reference_kind_name(given->kind), given->count);
    placed->axis =
        (Segment){frame_point(frame, given->axis.from), frame_point(frame, given->axis.to)};
    for (size_t i = 0; i < given->count; i++) {
        placed->sides[i] = roof_side_place(frame, &given->sides[i]);
    }
    return roofs_attach(lua);
}

bool roofs_overhang(lua_State *lua, int index) {
    const Building *building = roofs_test(lua, index);
    for (size_t i = 0; building && i < building->count; i++) {
        if (building->sides[i].overhang > 0) {
            return value_test(lua, index)->kind == SHAPE_SOLID;
        }
    }
    return false;
}
