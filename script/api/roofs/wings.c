/* Making sides, wings and roofscapes. The operations on axes are in script/lua/roofs.lua. */
#include <string.h>

#include "geometry/solid/measure.h"
#include "script/api/roofs/section.h"
#include "script/api/roofs/wings.h"
#include "script/api/solids/reading.h"
#include "script/api/subjects.h"
#include "script/budget.h"
#include "script/written.h"

#define USUAL_EAVE 3
#define DORMER_EAVE 1
#define DORMER_WIDTH 1.2
#define RECTANGLE_OPTIONS "width, " SECTION_OPTIONS ", ends, left, right, near, far"

static Wing wing_of(const Building *building) {
    return (Wing){building->sides, building->count};
}

void wings_push_solid(lua_State *lua, Wing wing, double level, Segment axis) {
    Held *held = solids_hold(lua);
    GeometryStatus status =
        wing_solid(&held->context, wing, level, wing_ground(wing), &held->solid);
    if (status == GEOMETRY_ENDLESS) {
        value_error(lua, "these sides do not close a solid. Their walls must go all the way round, "
                         "each facing outward, and at least one must have a roof.");
    }
    solids_settle(lua, held, status);
    Vector along = vector_subtract(axis.to, axis.from);
    Frame frame;
    value_require(lua, frame_orthonormal(axis.from, along, (Vector){-along.y, along.x, 0}, &frame));
    Held *framed = solids_hold(lua);
    solids_push(lua, framed, solid_with_frame(held->solid, &frame, &framed->solid));
    lua_remove(lua, -2);
}

/* Replaces the Building on top of the stack with its value. */
static int finish_wing(lua_State *lua, Building *building) {
    for (size_t i = 0; i < building->count; i++) {
        building->sides[i].wing = building->sides[i].structure = 0;
    }
    wings_push_solid(lua, wing_of(building), WING_INNER, building->axis);
    lua_insert(lua, -2);
    return roofs_attach(lua);
}

static Segment level_axis(lua_State *lua, Vector from, Vector to) {
    double length = hypot(to.x - from.x, to.y - from.y);
    if (length == 0) {
        value_error(lua, "the axis has no length in plan. Its ends must be two different places.");
    }
    if (fabs(to.z - from.z) > 1e-9 * length) {
        value_error(lua, "the axis lies on the ground, so its ends need the same z, not %f and %f.",
                    from.z, to.z);
    }
    return (Segment){from, {to.x, to.y, from.z}};
}

static bool end_is_gable(lua_State *lua, int options, int end) {
    if (lua_getfield(lua, options, "ends") == LUA_TTABLE && lua_rawlen(lua, -1) == 2) {
        lua_rawgeti(lua, -1, end);
        lua_remove(lua, -2);
    }
    const char *word = lua_type(lua, -1) == LUA_TSTRING ? lua_tostring(lua, -1) : "";
    bool gable = lua_isnil(lua, -1) || strcmp(word, "gable") == 0;
    if (!gable && strcmp(word, "hip") != 0) {
        value_error(lua, "ends should be \"gable\" or \"hip\", or one for each end, as in "
                         "{\"hip\", \"gable\"}.");
    }
    lua_pop(lua, 1);
    return gable;
}

/* Gives the width. */
static double read_rectangle(lua_State *lua, int options, double width, double eave,
                             RoofSide sections[4]) {
    static const char *const names[] = {"right", "far", "left", "near"};
    reading_allow(lua, options, RECTANGLE_OPTIONS);
    width = reading_number(lua, options, "width", width);
    if (!(width > 0)) {
        value_error(lua, "it needs a width of more than 0, as in {width = 6, eave = 3}.");
    }
    Section usual = section_read(lua, options, section_usual(eave));
    for (int i = 0; i < 4; i++) {
        usual.gable = i % 2 && end_is_gable(lua, options, i == 1 ? 2 : 1);
        lua_getfield(lua, options, names[i]);
        sections[i] = section_pop_side(lua, names[i], usual);
    }
    return width;
}

static int push_rectangle(lua_State *lua, Segment axis, double width, const RoofSide sections[4]) {
    Building *building = roofs_new(lua, "wing", 4);
    building->axis = axis;
    value_require(lua, wing_rectangle(axis, width, sections, building->sides));
    return finish_wing(lua, building);
}

static int wing(lua_State *lua) {
    const Shape *first = value_test(lua, 1);
    bool whole = first->kind == SHAPE_SEGMENT;
    Segment ends = whole ? first->segment : (Segment){first->point, arguments_vector(lua, 2)};
    RoofSide sections[4];
    double width = read_rectangle(lua, whole ? 2 : 3, 0, USUAL_EAVE, sections);
    return push_rectangle(lua, level_axis(lua, ends.from, ends.to), width, sections);
}

int wings_push_side(lua_State *lua, const RoofSide *side, Segment axis) {
    value_push(lua, (Shape){.kind = SHAPE_PLANE, .plane = side->wall});
    Building *building = roofs_new(lua, "side", 1);
    building->sides[0] = *side;
    building->axis = axis;
    return roofs_attach(lua);
}

static int roof_side(lua_State *lua) {
    const Shape *given = value_test(lua, 1);
    Vector from = given->line.origin;
    Segment axis = given->kind == SHAPE_SEGMENT
                       ? level_axis(lua, given->segment.from, given->segment.to)
                       : level_axis(lua, from, vector_add(from, given->line.direction));
    lua_settop(lua, 2);
    reading_allow(lua, 2, "distance, " SECTION_OPTIONS ", gable");
    Section section = section_read(lua, 2, section_usual(USUAL_EAVE));
    lua_pushnil(lua);
    RoofSide plain = section_pop_side(lua, "", section), side;
    value_require(lua,
                  roof_side_along(&plain, (Line){axis.from, vector_subtract(axis.to, axis.from)},
                                  reading_number(lua, 2, "distance", 0), &side));
    return wings_push_side(lua, &side, axis);
}

static Building *new_wing(lua_State *lua, size_t count) {
    if (count < 3 || count > ROOF_MOST_SIDES) {
        value_error(lua, "a roof solid has from 3 to %d sides, and this would have %I.",
                    ROOF_MOST_SIDES, (lua_Integer)count);
    }
    return roofs_new(lua, "wing", count);
}

static int from_sides(lua_State *lua) {
    Building *building = new_wing(lua, lua_rawlen(lua, 1));
    for (size_t i = 0; i < building->count; i++) {
        lua_rawgeti(lua, 1, (lua_Integer)i + 1);
        const Building *side = roofs_test(lua, -1);
        if (!side || side->kind != reference_object_kind("side")) {
            return value_error(lua,
                               "item %d of the list should be a side, but it is %s. Make sides "
                               "with roof_side, or give a footprint as polygon(points).",
                               (int)i + 1, value_describe(lua, -1));
        }
        building->sides[i] = side->sides[0];
        building->axis = i ? building->axis : side->axis;
        lua_pop(lua, 1);
    }
    return finish_wing(lua, building);
}

static void read_edges(lua_State *lua, RoofSide *sections, size_t count) {
    Section usual = section_read(lua, 2, section_usual(USUAL_EAVE));
    int type = lua_getfield(lua, 2, "sides");
    size_t given = 0, used = 0;
    if (type == LUA_TTABLE) {
        for (lua_pushnil(lua); given <= count && lua_next(lua, -2); lua_pop(lua, 1)) {
            given++;
        }
        lua_pop(lua, given > count ? 1 : 0);
    }
    for (size_t i = 0; i < count; i++) {
        if (type == LUA_TTABLE) {
            used += lua_rawgeti(lua, -1, (lua_Integer)i + 1) != LUA_TNIL;
        } else {
            lua_pushnil(lua);
        }
        sections[i] = section_pop_side(lua, "each of sides", usual);
    }
    if (used != given || (type != LUA_TTABLE && type != LUA_TNIL)) {
        value_error(lua,
                    "sides should hold options by edge number, from 1 to %d, as in "
                    "{[2] = {gable = true}}.",
                    (int)count);
    }
    lua_pop(lua, 1);
}

static int roof_solid(lua_State *lua) {
    if (lua_istable(lua, 1)) {
        return from_sides(lua);
    }
    lua_newtable(lua);
    lua_copy(lua, lua_istable(lua, 2) ? 2 : -1, 2);
    reading_allow(lua, 2, SECTION_OPTIONS ", sides");
    Path footprint = reading_loop(lua, 1, "the footprint", SOLID_USUAL_SIDES).path;
    for (size_t i = 0; i < footprint.count; i++) {
        (void)level_axis(lua, footprint.points[i], footprint.points[(i + 1) % footprint.count]);
    }
    Building *building = new_wing(lua, footprint.count);
    RoofSide sections[ROOF_MOST_SIDES];
    read_edges(lua, sections, footprint.count);
    GeometryStatus status = wing_footprint(footprint, sections, building->sides);
    if (status == GEOMETRY_SELF_CROSSING) {
        value_error(lua, "the footprint must be convex, with no corner that points inward. Build "
                         "an L or a courtyard from several wings, and join them with roofscape.");
    }
    value_require(lua, status);
    building->axis = level_axis(lua, footprint.points[0], footprint.points[1]);
    return finish_wing(lua, building);
}

static int push_trimmed(lua_State *lua, const Building *a, const Building *b, Vector direction) {
    RoofSide sides[2 * ROOF_MOST_SIDES];
    size_t count = wing_trim(wing_of(a), wing_of(b), direction, sides);
    Building *building = new_wing(lua, count);
    memcpy(building->sides, sides, count * sizeof *sides);
    building->axis = a->axis;
    return finish_wing(lua, building);
}

static int trimmed(lua_State *lua) {
    Vector direction = arguments_vector(lua, 3);
    if (direction.x == 0 && direction.y == 0) {
        value_error(lua, "the direction must point somewhere in plan, such as X or q - p.");
    }
    return push_trimmed(lua, roofs_test(lua, 1), roofs_test(lua, 2),
                        (Vector){direction.x, direction.y, 0});
}

/* The place of a dormer that fills a piece of roof: the middle of the piece's foot. */
static Vector foot_of(lua_State *lua, Wing host, double *width) {
    const Shape *piece = value_test(lua, 2);
    Region region = piece->kind == SHAPE_REGION ? region_view(piece->block) : (Region){0};
    Path path = region.points ? region_loop(&region, 0) : piece->path;
    budget_charge(lua, 10 * (int64_t)path.count);
    Vector middle = {0, 0, 0};
    for (size_t i = 0; i < path.count; i++) {
        middle = vector_along(middle, path.points[i], 1.0 / (double)path.count);
    }
    const RoofSide *side = wing_side_over(host, middle);
    if (!side) {
        return middle;
    }
    Vector out = side->wall.normal, along = {-out.y, out.x, 0};
    double low = HUGE_VAL, high = -HUGE_VAL, front = 0;
    for (size_t i = 0; i < path.count; i++) {
        Vector arm = vector_subtract(path.points[i], middle);
        low = fmin(low, vector_dot(arm, along));
        high = fmax(high, vector_dot(arm, along));
        front = fmax(front, vector_dot(arm, out));
    }
    *width = high - low;
    return vector_along(vector_along(middle, along, (low + high) / 2), out,
                        fmin(front, roof_side_inset(side, middle)));
}

static int dormer(lua_State *lua) {
    lua_settop(lua, 3);
    lua_newtable(lua);
    int options = lua_istable(lua, 3) ? 3 : 4;
    const Building *host = roofs_test(lua, 1);
    double width = DORMER_WIDTH;
    Vector place = value_test(lua, 2)->kind == SHAPE_POINT ? arguments_vector(lua, 2)
                                                           : foot_of(lua, wing_of(host), &width);
    const RoofSide *side = wing_side_over(wing_of(host), place);
    if (!side) {
        return value_error(lua, "the place (%f, %f) is outside the walls of this wing.", place.x,
                           place.y);
    }
    RoofSide sections[4];
    width = read_rectangle(lua, options, width, DORMER_EAVE, sections);
    sections[1] = (RoofSide){0};
    Bounds box = value_test(lua, 1)->solid.tree->reach;
    double most = vector_distance(box.low, box.high);
    /* Like slopes meet in the middle, and others no higher than either is at the other's wall. */
    bool like =
        roof_side_height(&sections[0], width / 2) == roof_side_height(&sections[2], width / 2);
    double inset = like ? width / 2 : width;
    double rise =
        fmin(roof_side_height(&sections[0], inset), roof_side_height(&sections[2], inset));
    if (rise == 0) {
        return value_error(lua, "it would have no height. Give it an eave or a slope.");
    }
    Segment axis = wing_dormer_axis(side, place, rise, most);
    Building *own = roofs_new(lua, "wing", 4);
    own->axis = axis;
    value_require(lua, wing_rectangle(axis, width, sections, own->sides));
    /* Only one that rises past the host's ridge can come out on the other side. */
    bool buried = wing_height(wing_of(host), WING_INNER, axis.to, 0) >= axis.from.z + rise;
    return buried ? finish_wing(lua, own)
                  : push_trimmed(lua, own, host, vector_scale(side->wall.normal, -1));
}

int wings_in_lua(lua_State *lua) {
    return written_call(lua, "script.roofs");
}

const Entry wings_entries[] = {
    {"wing(p: point, q: point, options: table) -> wing\n"
     "wing(axis: segment, options: table) -> wing",
     "A rectangular building on the ground axis from p to q. It is a solid, which also remembers "
     "its sides. Options: width; eave, the height of the walls (3); slope (45), or a profile as "
     "for roof_side; overhang (0); and ends, \"gable\" (the default), \"hip\" or a list of two. "
     "The "
     "tables left, right, near (at p) and far change one side's options.",
     "local house = wing(ORIGIN, point(10, 0), {width = 6, eave = 3, slope = 45})\n"
     "print(house:volume()) --> 270.0",
     wing},
    {"roof_side(axis: segment|line|ray, options?: table) -> side",
     "A wall on the right of a ground axis, facing away from it, with its roof. It is also the "
     "plane of that wall. Options: distance from the axis (0), eave (3), overhang (0), and one of "
     "slope (45), gable = true for no roof, or profile. A profile lists slopes from the eave up, "
     "each but the last with a rise or a run: {{slope = 70, rise = 2}, {slope = 25}}.",
     "local south = roof_side(segment(ORIGIN, point(10, 0)), {distance = 3, slope = 30})\n"
     "print(south.normal) --> vector(0, -1, 0)",
     roof_side},
    {"roof_solid(sides: table) -> wing\n"
     "roof_solid(footprint: polygon|region|circle, options?: table) -> wing",
     "A wing of any convex plan: what is behind all the walls of some sides and under all their "
     "roofs. A footprint gets a side on each edge. Its options are eave, slope, profile and "
     "overhang, and sides, which changes some by number: {[2] = {gable = true}}. Edge 1 runs from "
     "the first corner to the second.",
     "local plot = polygon({ORIGIN, point(6, 0), point(6, 6), point(0, 6)})\n"
     "print(roof_solid(plot, {eave = 3, slope = 45}):volume()) --> 144.0",
     roof_solid},
    {"wing:trimmed(other: wing, direction: vector) -> wing",
     "This wing, stopped from coming out of the far side of another. It gains those sides of the "
     "other that face along the direction.",
     HOUSE "local cross = wing(point(5, -8), point(5, 9), {width = 4})\n"
           "print(cross:trimmed(house, Y):height_at(point(5, 8))) --> nil",
     trimmed},
    {"wing:dormer(place: point|region|polygon, options?: table) -> wing",
     "A small wing that stands on this one's roof and runs back into it. Its front is over the "
     "point, or at the foot of a piece of a roof face, which it is then as wide as. The options "
     "are those of wing, with width 1.2 and eave 1, measured from the foot of its front. Put both "
     "in a roofscape.",
     HOUSE "print(#roofscape({house, house:dormer(point(5, -2.5))}).valleys) --> 2", dormer},
    {"wing:dormers(places: table, options?: table) -> wing[]",
     "A dormer at each point or piece of roof in a list, such as split or tile gives.",
     HOUSE "print(#house:dormers(series(point(2, -2.5), point(8, -2.5), 3))) --> 3", wings_in_lua},
    {"roofscape(parts: table|wing|roofscape, options?: table) -> roofscape",
     "Joins wings, lists of wings and other roofscapes into one building, whose roofs cut each "
     "other. It is also the solid of its mass. The option independent lists structures that belong "
     "to it but keep all their own walls and roofs, and cut nothing.",
     HOUSE "local porch = wing(point(5, -6), point(5, 0), {width = 4})\n"
           "print(#roofscape({house, porch}).roofs) --> 4",
     wings_join},
    {"segment|line:moved(v: vector) -> segment|line", "An axis, moved.",
     "print(segment(ORIGIN, point(4, 0)):moved(Y).to) --> point(4, 1, 0)", wings_in_lua},
    {"segment|line:turned(angle: number, pivot?: point) -> segment|line",
     "An axis, turned anticlockwise in plan about a pivot, or about its start.",
     "print(segment(ORIGIN, point(4, 0)):turned(90).to) --> point(0, 4, 0)", wings_in_lua},
    {"segment|line:beside(distance: number) -> segment|line",
     "An axis offset to its left in plan, or to its right by a negative distance.",
     "print(segment(ORIGIN, point(4, 0)):beside(2).to) --> point(4, 2, 0)", wings_in_lua},
    {"segment|line:junction(other: segment|line) -> point|nil",
     "Where two axes cross in plan if they are carried on, or nil if they are parallel.",
     "print(segment(ORIGIN, point(4, 0)):junction(line(point(9, 5), Y))) --> point(9, 0, 0)",
     wings_in_lua},
    {0}};
