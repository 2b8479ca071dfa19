#include "script/solids.h"

#include <errno.h>
#include <stdlib.h>

#include "geometry/solid/cache.h"
#include "geometry/solid/figure.h"
#include "geometry/solid/kernel/cuboid.h"
#include "script/budget.h"

/* A tree outlives the values of its subtrees, so its size is charged as work too. That keeps all
 * the nodes that a script can make within the default memory limit. */
enum { BYTES_A_STEP = 4 };

enum { HOLDING_STEPS = 40 };

/* Kernel steps. The judge has no work limit of its own. */
#define MOST_COMPARING UINT64_C(500000000)

void solids_clear(Held *held) {
    mesh_release(held->mesh);
    solid_parts_free(&held->parts);
    free((void *)held->block.bytes);
    held->mesh = NULL;
    held->block = (Block){NULL, 0};
}

static int collect(lua_State *lua) {
    Held *held = lua_touserdata(lua, 1);
    solids_clear(held);
    solid_release(held->solid);
    host_of(lua)->memory -= held->counted;
    return 0;
}

static void grant(lua_State *lua, Held *held) {
    Host *host = host_of(lua);
    host->solids = host->solids ? host->solids : solid_cache_new(SOLID_CACHE_BYTES);
    int64_t steps = value_work(lua).limit, bytes = host->limits.memory - host->memory;
    errno = 0; /* for budget_check_machine */
    held->granted = SOLID_STEPS_A_STEP * (uint64_t)(steps < INT64_MAX / 8 ? steps : INT64_MAX / 8);
    held->context = (SolidContext){host->solids, held->granted, bytes > 0 ? (size_t)bytes : 0};
}

Held *solids_hold(lua_State *lua) {
    luaL_checkstack(lua, 8, NULL);
    Held *held = lua_newuserdatauv(lua, sizeof *held, 0);
    *held = (Held){0};
    host_of(lua)->work += HOLDING_STEPS;
    if (luaL_newmetatable(lua, "monge.held")) {
        lua_pushcfunction(lua, collect);
        lua_setfield(lua, -2, "__gc");
    }
    lua_setmetatable(lua, -2);
    grant(lua, held);
    return held;
}

void solids_settle(lua_State *lua, Held *held, GeometryStatus status) {
    const Limits *limits = &host_of(lua)->limits;
    if (status == GEOMETRY_NO_MEMORY) {
        budget_check_machine(lua);
    }
    if (status == GEOMETRY_TOO_MUCH_WORK || status == GEOMETRY_NO_MEMORY) {
        bool work = status == GEOMETRY_TOO_MUCH_WORK;
        budget_stop(
            lua,
            "working out these solids goes past the %s limit of %I %s. Look for a loop that "
            "does not end, or use fewer parts or fewer sides.",
            work ? "work" : "memory", (lua_Integer)(work ? limits->work : limits->memory >> 20),
            work ? "steps" : "MB");
    }
    budget_charge(lua, (int64_t)((held->granted - held->context.work) / SOLID_STEPS_A_STEP));
    value_require(lua, status);
    grant(lua, held);
}

int solids_push(lua_State *lua, Held *held, GeometryStatus status) {
    solids_settle(lua, held, status);
    const Solid *solid = held->solid;
    /* What it was made of may be new as well, if nothing else holds it. */
    size_t bytes = solid->bytes;
    for (size_t i = 0; i < solid->operand_count; i++) {
        bytes += solid->operands[i]->references == 1 ? solid->operands[i]->bytes : 0;
    }
    held->counted = (int64_t)bytes;
    host_of(lua)->memory += held->counted;
    budget_charge(lua, held->counted / BYTES_A_STEP);
    return value_push_held(lua, (Shape){.kind = SHAPE_SOLID, .solid.tree = solid});
}

size_t solids_evaluate(lua_State *lua, const Solid *solid) {
    Frame move;
    if (cuboid_is_plain(solid_unplaced(solid, &move))) {
        budget_charge(lua, CUBOID_STEPS / SOLID_STEPS_A_STEP);
        return CUBOID_EDGES;
    }
    Held *held = solids_hold(lua);
    GeometryStatus status = solid_parts(&held->context, solid, &held->parts);
    size_t weight = solid_figure_weight(held->parts.items, held->parts.count);
    solids_clear(held);
    solids_settle(lua, held, status);
    lua_pop(lua, 1);
    return weight;
}

void solids_charge_drawing(lua_State *lua, const Solid *solid) {
    int64_t steps = (int64_t)solids_evaluate(lua, solid) * SOLID_STEPS_A_SIDE / SOLID_STEPS_A_STEP;
    if (steps > value_work(lua).limit) {
        solids_settle(lua, solids_hold(lua), GEOMETRY_TOO_MUCH_WORK);
    }
    budget_charge(lua, steps);
}

bool solids_match(lua_State *lua, const Shape *expected, const Shape *actual, MatchRule rule) {
    if (expected->kind != SHAPE_SOLID || actual->kind != SHAPE_SOLID) {
        return match_shapes(expected, actual, rule);
    }
    Held *held = solids_hold(lua);
    held->granted = held->context.work =
        held->granted < MOST_COMPARING ? held->granted : MOST_COMPARING;
    bool same = false;
    solids_settle(lua, held,
                  solid_match(&held->context, expected->solid.tree, actual->solid.tree,
                              rule.distance, &same));
    lua_pop(lua, 1);
    return same;
}
