/* What can be asked of a side, a wing or a roofscape. */

#include "geometry/roof/edges.h"
#include "script/api/roofs/wings.h"
#include "script/api/solids/reading.h"
#include "script/api/subjects.h"
#include "script/budget.h"
#include "script/written.h"

/* The lists that a Building remembers. Those of edges come first, by their kind. */
enum { LIST_WALLS = ROOF_EDGE_KINDS, LIST_ROOFS };

static Roofscape own_scape(lua_State *lua) {
    const Building *building = roofs_test(lua, 1);
    return (Roofscape){building->sides, building->count};
}

static Wing own_wing(lua_State *lua) {
    Roofscape scape = own_scape(lua);
    return (Wing){scape.sides, scape.count};
}

/* Pops a value onto the end of one of the lists. */
static void append(lua_State *lua, int lists, int which) {
    lua_rawgeti(lua, lists, which);
    lua_insert(lua, -2);
    lua_rawseti(lua, -2, (lua_Integer)lua_rawlen(lua, -2) + 1);
    lua_pop(lua, 1);
    budget_charge(lua, 40);
}

static void list_edges(lua_State *lua, int lists, Roofscape structure, Block faces) {
    Held *held = solids_hold(lua);
    solids_settle(lua, held, roof_edges(&held->context, structure, faces, &held->block));
    const RoofEdge *edges = held->block.bytes;
    for (size_t i = 0; i < held->block.size / sizeof *edges; i++) {
        value_push(lua, (Shape){.kind = SHAPE_SEGMENT, .segment = edges[i].segment});
        append(lua, lists, (int)edges[i].kind);
    }
    solids_clear(held);
    lua_pop(lua, 1);
}

static void list_structure(lua_State *lua, int lists, int which, Roofscape structure) {
    Held *held = solids_hold(lua);
    solids_settle(
        lua, held,
        (which == LIST_WALLS ? roof_walls : roof_faces)(&held->context, structure, &held->block));
    if (which < LIST_WALLS) {
        list_edges(lua, lists, structure, held->block);
    }
    for (Block rest = held->block, face; which >= LIST_WALLS && roof_faces_next(&rest, &face);) {
        value_push(lua, (Shape){.kind = SHAPE_REGION, .block = face});
        append(lua, lists, which);
    }
    solids_clear(held);
    lua_pop(lua, 1);
}

/* Works out a list, or all those of edges, and only then remembers it: an error may come first. */
static void remember(lua_State *lua, int remembered, int which) {
    int first = which < LIST_WALLS ? 0 : which, last = which < LIST_WALLS ? LIST_WALLS - 1 : which;
    lua_newtable(lua);
    int lists = lua_gettop(lua);
    for (int i = first; i <= last; i++) {
        lua_newtable(lua);
        lua_rawseti(lua, lists, i);
    }
    for (Roofscape rest = own_scape(lua), structure; roofscape_next_structure(&rest, &structure);) {
        list_structure(lua, lists, which, structure);
    }
    for (int i = first; i <= last; i++) {
        lua_rawgeti(lua, lists, i);
        lua_rawseti(lua, remembered, i);
    }
}

/* Pushes a copy, as the script may change it. */
static int push_list(lua_State *lua, int which) {
    (void)roofs_push(lua, 1);
    if (lua_getiuservalue(lua, -1, 1) != LUA_TTABLE) {
        lua_newtable(lua);
        lua_pushvalue(lua, -1);
        lua_setiuservalue(lua, -4, 1);
    }
    int remembered = lua_gettop(lua);
    if (lua_rawgeti(lua, remembered, which) == LUA_TNIL) {
        remember(lua, remembered, which);
        lua_rawgeti(lua, remembered, which);
    }
    int count = (int)lua_rawlen(lua, -1);
    budget_charge(lua, count);
    lua_createtable(lua, count, 0);
    for (int i = 1; i <= count; i++) {
        lua_rawgeti(lua, -2, i);
        lua_rawseti(lua, -2, i);
    }
    return 1;
}

static int walls(lua_State *lua) {
    return push_list(lua, LIST_WALLS);
}

static int roofs(lua_State *lua) {
    return push_list(lua, LIST_ROOFS);
}

/* A field has its own name as its second argument. */
static int edges(lua_State *lua) {
    static const char *const names[ROOF_EDGE_KINDS + 1] = {"ridges", "hips",   "valleys",  "kerbs",
                                                           "eaves",  "verges", "abutments"};
    return push_list(lua, luaL_checkoption(lua, 2, NULL, names));
}

static int mass(lua_State *lua) {
    return value_push(lua, *value_test(lua, 1));
}

static int outer(lua_State *lua) {
    wings_push_solid(lua, own_wing(lua), WING_OUTER, roofs_test(lua, 1)->axis);
    return 1;
}

static int axis(lua_State *lua) {
    return value_push(lua, (Shape){.kind = SHAPE_SEGMENT, .segment = roofs_test(lua, 1)->axis});
}

static int sides(lua_State *lua) {
    const Building *building = roofs_test(lua, 1);
    lua_newtable(lua);
    for (size_t i = 0; i < building->count; i++) {
        wings_push_side(lua, &building->sides[i], building->axis);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    return 1;
}

static int height_at(lua_State *lua) {
    Roofscape rest = own_scape(lua);
    budget_charge(lua, 8 * (int64_t)rest.count);
    double height = -HUGE_VAL, tolerance = roofscape_tolerance(rest);
    for (Wing wing; roofscape_next_wing(&rest, &wing);) {
        height = fmax(height, wing_height(wing, WING_OUTER, arguments_vector(lua, 2), tolerance));
    }
    if (height == -HUGE_VAL) {
        lua_pushnil(lua);
        return 1;
    }
    return value_push_number(lua, height);
}

static int eave(lua_State *lua) {
    const RoofSide *side = own_wing(lua).sides;
    if (!side->pitch_count) {
        lua_pushnil(lua);
        return 1;
    }
    return value_push_number(lua, roof_side_eave(side) - side->wall.origin.z);
}

static int overhang(lua_State *lua) {
    return value_push_number(lua, own_wing(lua).sides->overhang);
}

static int pitches(lua_State *lua) {
    const RoofSide *side = own_wing(lua).sides;
    budget_charge(lua, 20 * (int64_t)side->pitch_count);
    lua_newtable(lua);
    for (size_t i = 0; i < side->pitch_count; i++) {
        value_push(lua, (Shape){.kind = SHAPE_PLANE, .plane = roof_side_plane(side, i)});
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    return 1;
}

#define HIPPED "local house = wing(ORIGIN, point(10, 0), {width = 6, ends = \"hip\"})\n"
#define JOINED(options)                                                                            \
    HOUSE "local r = roofscape({house, wing(point(5, -6), point(5, 0), {" options "})})\n"

const Entry roof_parts_entries[] = {
    {"wing|roofscape.mass -> solid", "The space inside the walls and under the roofs.",
     HIPPED "print(house.mass:volume()) --> 252.0", mass},
    {"wing|roofscape.walls -> region[]",
     "The upright faces of the mass, facing outward. Walls that meet in one plane are one face.",
     HOUSE "print(#house.walls) --> 4", walls},
    {"wing|roofscape.roofs -> region[]",
     "The roof faces, overhangs included. Roofs with equal eaves meet in a valley, and a low roof "
     "runs on under a higher eave to the wall.",
     HIPPED "print(#house.roofs) --> 4", roofs},
    {"wing|roofscape.ridges -> segment[]", "The level top edges of the roofs.",
     HIPPED "print(house.ridges[1]:length()) --> 4.0", edges},
    {"wing|roofscape.hips -> segment[]", "The sloping folds that shed water.",
     HIPPED "print(#house.hips) --> 4", edges},
    {"wing|roofscape.valleys -> segment[]", "The folds that gather water.",
     JOINED("width = 4") "print(#r.valleys) --> 2", edges},
    {"wing|roofscape.eaves -> segment[]", "The free, level bottom edges of the roofs.",
     HOUSE "print(#house.eaves) --> 2", edges},
    {"wing|roofscape.verges -> segment[]", "The free, sloping edges of the roofs, as at a gable.",
     HOUSE "print(#house.verges) --> 4", edges},
    {"wing|roofscape.kerbs -> segment[]", "The level folds where a profile changes its slope.",
     "local mansard = {{slope = 70, rise = 2}, {slope = 25}}\n"
     "print(#wing(ORIGIN, point(10, 0), {width = 6, profile = mansard}).kerbs) --> 2",
     edges},
    {"wing|roofscape.abutments -> segment[]", "The edges where a roof stops against a wall.",
     JOINED("width = 2, eave = 1") "print(#r.abutments) --> 2", edges},
    {"wing|roofscape:height_at(p: point) -> number|nil",
     "The z of the highest roof over a place in plan, or nil if there is none.",
     HOUSE "print(house:height_at(point(5, 1))) --> 5.0", height_at},
    {"wing|roofscape:covering(thickness: number) -> solid",
     "The roofs as a solid, which lies on the roof faces and is this thick, measured upright.",
     HOUSE "print(house:covering(0.5):volume()) --> 30.0", wings_in_lua},
    {"wing.outer -> solid", "The solid that reaches to the edges of the overhangs.",
     "print(wing(ORIGIN, point(8, 0), {width = 4, overhang = 1}).outer:volume()) --> 210.0", outer},
    {"wing|side.axis -> segment", "The ground axis. That of a footprint is its first edge.",
     HOUSE "print(house.axis.to) --> point(10, 0, 0)", axis},
    {"wing.sides -> side[]",
     "The sides. Those of a plain wing are right, far, left and near. Each is the plane of its "
     "wall, so its .normal points outward.",
     HOUSE "print(house.sides[2].normal) --> vector(1, 0, 0)", sides},
    {"side.eave -> number|nil", "The height of the wall where the roof starts; nil for a gable.",
     HOUSE "print(house.sides[1].eave) --> 3.0", eave},
    {"side.overhang -> number", "How far the roof reaches past the wall, in plan.",
     HOUSE "print(house.sides[1].overhang) --> 0.0", overhang},
    {"side.pitches -> plane[]", "The planes of the roof, from the eave up, facing the sky.",
     HOUSE "print(#house.sides[1].pitches, #house.sides[2].pitches) --> 1\t0", pitches},
    {0}};
