/* Comparing solids by the space that they fill. */
#include "script/solids.h"
#include "geometry/solid/contrast.h"
#include "geometry/tolerance.h"
#include "grader/native/native.h"
#include "script/budget.h"

/* Kernel steps for one question: enough to evaluate two of the largest solids that a script can,
 * and to probe them. */
#define MOST_STEPS UINT64_C(1200000000)

enum { STEPS_A_CALL = 200 };

static const Solid *solid_at(lua_State *lua, int index) {
    const Shape *shape = value_test(lua, index);
    luaL_argexpected(lua, shape && shape->kind == SHAPE_SOLID, index, "solid");
    return shape->solid.tree;
}

static Held *hold(lua_State *lua) {
    budget_charge(lua, STEPS_A_CALL);
    Held *held = solids_hold(lua);
    held->granted = held->context.work = held->granted < MOST_STEPS ? held->granted : MOST_STEPS;
    return held;
}

/* A solid that cannot be worked out is no fault of the grader's, so it gives no answer. */
static bool settle(lua_State *lua, Held *held, GeometryStatus status) {
    if (status == GEOMETRY_NO_MEMORY) {
        budget_check_machine(lua);
    }
    solids_settle(lua, held, GEOMETRY_OK);
    return status == GEOMETRY_OK;
}

static SolidRule rule_at(lua_State *lua) {
    return (SolidRule){.distance = luaL_checknumber(lua, 3), .faceted = lua_toboolean(lua, 4)};
}

/* alike(expected, actual, distance, faceted, coarse) -> whether they fill the same space */
static int alike(lua_State *lua) {
    const Solid *expected = solid_at(lua, 1), *actual = solid_at(lua, 2);
    SolidRule rule = rule_at(lua);
    rule.coarse = lua_toboolean(lua, 5);
    Held *held = hold(lua);
    bool same = false;
    settle(lua, held, solid_alike(&held->context, expected, actual, rule, &same));
    lua_pushboolean(lua, same);
    return 1;
}

/* excess(expected, actual, distance, faceted, surplus) -> how many pieces are missing, or else
 * surplus, their volume, and two corners of the largest; or nothing */
static int excess(lua_State *lua) {
    const Solid *expected = solid_at(lua, 1), *actual = solid_at(lua, 2);
    bool surplus = lua_toboolean(lua, 5);
    SolidRule rule = rule_at(lua);
    Held *held = hold(lua);
    SolidExcess found;
    if (!settle(lua, held, solid_excess(&held->context, expected, actual, rule, surplus, &found))) {
        return 0;
    }
    lua_pushinteger(lua, (lua_Integer)found.count);
    lua_pushnumber(lua, found.volume);
    value_push(lua, (Shape){.kind = SHAPE_POINT, .point = found.largest.low});
    value_push(lua, (Shape){.kind = SHAPE_POINT, .point = found.largest.high});
    return 4;
}

/* endless(solid, direction?) -> whether it goes on for ever; in that direction, if one is given */
static int endless(lua_State *lua) {
    const Solid *solid = solid_at(lua, 1);
    const Shape *way = value_test(lua, 2);
    luaL_argexpected(lua, lua_isnoneornil(lua, 2) || (way && way->kind == SHAPE_VECTOR), 2,
                     "vector");
    budget_charge(lua, STEPS_A_CALL);
    bool open = solid->kind == SOLID_ENDLESS;
    for (size_t at = 0; way && open && at < solid->number_count; at += 6) {
        open = vector_dot(solid_vector(solid, at + 3), way->point) <= TOLERANCE_DUST;
    }
    lua_pushboolean(lua, open);
    return 1;
}

const luaL_Reg native_solids[] = {{"alike", alike}, {"excess", excess}, {"endless", endless}, {0}};
