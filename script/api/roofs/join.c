/* Gathers wings and roofscapes into one roofscape. */
#include "script/api/roofs/wings.h"
#include "script/api/solids/reading.h"
#include "script/budget.h"
#include "script/written.h"

enum { MOST_SIDES_TOGETHER = 20000 };

/* With nowhere to put the sides, it only counts them. */
typedef struct {
    RoofSide *sides;
    size_t count;
    uint32_t wings, structures;
} Gathering;

static void gather_building(Gathering *all, const Building *building, uint32_t structure) {
    uint32_t own = 0;
    for (size_t i = 0; all->sides && i < building->count; i++) {
        RoofSide side = building->sides[i];
        all->wings += i == 0 || side.wing != building->sides[i - 1].wing;
        if (side.structure && (i == 0 || side.structure != building->sides[i - 1].structure)) {
            own = ++all->structures;
        }
        side.wing = all->wings;
        side.structure = side.structure ? own : structure;
        all->sides[all->count + i] = side;
    }
    all->count += building->count;
}

static void gather(lua_State *lua, Gathering *all, bool independent, int depth) {
    const Building *building = roofs_test(lua, -1);
    luaL_checkstack(lua, 8, NULL);
    budget_charge(lua, 8);
    if (building && building->kind != reference_object_kind("side")) {
        gather_building(all, building, independent ? ++all->structures : 0);
    } else if (!lua_istable(lua, -1) || written_kind(lua, -1) >= 0) {
        value_error(lua, "it joins wings and other roofscapes, but was given %s.%s",
                    value_describe(lua, -1),
                    value_test(lua, -1) && value_test(lua, -1)->kind == SHAPE_SOLID
                        ? " A wing that has been cut, united or tilted is only a solid."
                        : "");
    } else if (depth >= LIMIT_RESULT_DEPTH) {
        value_error(lua, "the list holds itself, or is nested more than %d deep.", depth);
    } else {
        lua_Integer count = (lua_Integer)lua_rawlen(lua, -1);
        for (lua_Integer i = lua_rawgeti(lua, -1, 0) == LUA_TNIL; i <= count; i++) {
            lua_rawgeti(lua, -2, i);
            gather(lua, all, independent, depth + 1);
            lua_pop(lua, 1);
        }
        lua_pop(lua, 1);
    }
    if (all->count > MOST_SIDES_TOGETHER) {
        value_error(lua, "it is past the limit of %d sides in all.", MOST_SIDES_TOGETHER);
    }
}

/* The parts are at 1 on the stack, and the independent ones at 3. */
static void gather_all(lua_State *lua, Gathering *all) {
    for (int index = 1; index <= 3; index += 2) {
        if (!lua_isnil(lua, index)) {
            lua_pushvalue(lua, index);
            gather(lua, all, index == 3, 0);
            lua_pop(lua, 1);
        }
    }
}

int wings_join(lua_State *lua) {
    lua_settop(lua, 2);
    reading_allow(lua, 2, "independent");
    if (lua_istable(lua, 2)) {
        lua_getfield(lua, 2, "independent");
    }
    lua_settop(lua, 3);
    Gathering counted = {0};
    gather_all(lua, &counted);
    Gathering all = {.sides = reading_room(lua, counted.count, sizeof(RoofSide))};
    Building *building = roofs_new(lua, "roofscape", counted.count);
    gather_all(lua, &all);
    /* The wings that cut each other come first, and then each independent structure. */
    size_t count = 0;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < all.count; i++) {
            if ((all.sides[i].structure > 0) == pass) {
                building->sides[count++] = all.sides[i];
            }
        }
    }
    Held *held = solids_hold(lua);
    solids_push(lua, held,
                roofscape_mass(&held->context, (Roofscape){building->sides, count}, &held->solid));
    lua_insert(lua, -2);
    return roofs_attach(lua);
}
